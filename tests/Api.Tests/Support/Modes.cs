namespace Corewalk.Api.Tests.Support;

/// <summary>One of the two ways to run the server. Tests that derive a class for each run in both.</summary>
public abstract class Mode : IAsyncLifetime
{
    private ApiHost? shared;

    /// <summary>A server that the tests of one class take turns on.</summary>
    public virtual ApiHost Shared => shared!;

    /// <summary>A server with an empty database. Settings are written "Corewalk:Threads=1".</summary>
    public async Task<ApiHost> NewHostAsync(params string[] settings) => new(await NewDatabaseAsync(), settings);

    /// <summary>The connection string of an empty database, or null where the server makes its own.</summary>
    public abstract Task<string?> NewDatabaseAsync();

    public virtual async Task InitializeAsync() => shared = await NewHostAsync();

    public virtual async Task DisposeAsync() => await (shared?.DisposeAsync() ?? ValueTask.CompletedTask);
}

public sealed class SqliteMode : Mode
{
    public override Task<string?> NewDatabaseAsync() => Task.FromResult<string?>(null);
}

/// <summary>The classes that run at the same time share one PostgreSQL, which the last of them stops.</summary>
public sealed class PostgresMode : Mode
{
    private static readonly SemaphoreSlim Gate = new(1);
    private static PostgresServer? server;
    private static int users;

    public override ApiHost Shared
    {
        get
        {
            Skip.IfNot(PostgresServer.IsInstalled, PostgresServer.NotInstalled);
            return base.Shared;
        }
    }

    public override async Task<string?> NewDatabaseAsync()
    {
        Skip.IfNot(PostgresServer.IsInstalled, PostgresServer.NotInstalled);
        return await server!.CreateDatabaseAsync();
    }

    public override async Task InitializeAsync()
    {
        if (PostgresServer.IsInstalled)
        {
            await CountUserAsync(+1);
            await base.InitializeAsync();
        }
    }

    public override async Task DisposeAsync()
    {
        if (PostgresServer.IsInstalled)
        {
            await base.DisposeAsync();
            await CountUserAsync(-1);
        }
    }

    private static async Task CountUserAsync(int change)
    {
        await Gate.WaitAsync();
        try
        {
            users += change;
            if (users > 0)
            {
                server ??= await PostgresServer.CreateAsync();
            }
            else if (server is not null)
            {
                await server.DisposeAsync();
                server = null;
            }
        }
        finally
        {
            Gate.Release();
        }
    }
}
