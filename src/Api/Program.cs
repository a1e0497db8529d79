using Corewalk.Api.Commands;
using Corewalk.Api.Hosting;
using Corewalk.Api.Settings;

return CommandRunner.Handles(args) ? CommandRunner.Run(args) : await ServeAsync(args);

// A function of its own, so that a command loads none of the server's assemblies.
static async Task<int> ServeAsync(string[] args)
{
    try
    {
        // An installed tool runs from any folder, and its page lies beside its assembly.
        var options = new WebApplicationOptions
        {
            Args = CommandLine.Check(args),
            ContentRootPath = AppContext.BaseDirectory,
        };
        var builder = WebApplication.CreateBuilder(options);
        var settings = SettingsReader.Read(builder.Configuration);
        builder.AddCorewalk(settings);

        await using var app = builder.Build();
        app.UseCorewalk(settings);
        await Startup.RunAsync(app, settings);
        return 0;
    }
    catch (Exception error) when (Startup.Explain(error) is { } reason)
    {
        await Console.Error.WriteLineAsync($"corewalk: {reason}");
        return 1;
    }
}
