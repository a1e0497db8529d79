using System.Net;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Corewalk.Api.Hosting;

/// <summary>Whether other machines can reach this server.</summary>
internal sealed class Exposure
{
    public bool BeyondLoopback { get; set; }
}

internal static class Listening
{
    private const string RequestLog = "Microsoft.AspNetCore.Hosting.Diagnostics";

    public static void AddListening(this WebApplicationBuilder builder, CorewalkSettings settings)
    {
        string[] sources = ["urls", "http_ports", "https_ports"];
        var hasAddress = sources.Any(key => !string.IsNullOrEmpty(builder.Configuration[key]));
        if (!hasAddress && !builder.Configuration.GetSection("Kestrel:Endpoints").Exists())
        {
            // Several workers may share a machine, and they serve only /health.
            builder.WebHost.UseUrls(settings.Role == Role.Worker ? "http://127.0.0.1:0" : "http://localhost:5080");
        }

        var exposure = new Exposure();
        builder.Services.AddSingleton(exposure);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // Parsed, a JSON body can take forty times its length.
            var memory = kestrel.ApplicationServices.GetRequiredService<MemoryBudget>();
            kestrel.Limits.MaxRequestBodySize = Math.Min(30_000_000, Math.Max(1 << 20, memory.Capacity / 200));

            // Kestrel shows each endpoint here before it binds, however that endpoint was configured.
            kestrel.ConfigureEndpointDefaults(endpoint => Vet(endpoint, settings, exposure));
        });

        // This category logs each URL, and a browser can give the hub the key only in its URL.
        builder.Services.PostConfigure<LoggerFilterOptions>(filters =>
        {
            foreach (var provider in filters.Rules.Select(rule => rule.ProviderName).Append(null).Distinct().ToList())
            {
                filters.Rules.Add(new LoggerFilterRule(provider, RequestLog, LogLevel.Warning, filter: null));
            }
        });
    }

    private static void Vet(ListenOptions endpoint, CorewalkSettings settings, Exposure exposure)
    {
        if (endpoint.IPEndPoint is not { } address || IPAddress.IsLoopback(address.Address))
        {
            return;
        }

        exposure.BeyondLoopback = true;
        if (!settings.HasApiKey() && !settings.AllowAnonymous && settings.Role != Role.Worker)
        {
            throw new StartupException(
                $"Listening on {address} would let other machines in. Set Corewalk:ApiKey, " +
                "or set Corewalk:AllowAnonymous=true if everyone who can reach it may use it.");
        }
    }
}
