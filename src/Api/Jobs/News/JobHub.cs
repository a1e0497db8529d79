using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;

namespace Corewalk.Api.Jobs.News;

/// <summary>
/// Sends <c>jobChanged(job)</c> and <c>jobDeleted(id)</c>. Each client has its own backlog, so a slow one holds up
/// neither a job nor another client. One that falls too far behind is dropped, and catches up when it reconnects.
/// </summary>
internal sealed class JobHub(JobFeed feed) : Hub
{
    private const int MaxBacklog = 10_000;

    public override Task OnConnectedAsync()
    {
        _ = ForwardAsync(feed, Context, Clients.Caller);
        return Task.CompletedTask;
    }

    private static async Task ForwardAsync(JobFeed feed, HubCallerContext connection, IClientProxy client)
    {
        var backlog = Channel.CreateBounded<JobNews>(MaxBacklog);
        var closed = connection.ConnectionAborted;
        feed.Received += Enqueue;
        try
        {
            await foreach (var news in backlog.Reader.ReadAllAsync(closed))
            {
                await (news.Job is null
                    ? client.SendAsync("jobDeleted", news.Id, closed)
                    : client.SendAsync("jobChanged", news.Job, closed));
            }
        }
        catch (OperationCanceledException)
        {
            // The client has gone.
        }
        finally
        {
            feed.Received -= Enqueue;
        }

        void Enqueue(JobNews news)
        {
            if (!backlog.Writer.TryWrite(news))
            {
                connection.Abort();
            }
        }
    }
}
