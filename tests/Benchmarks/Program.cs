using System.Text.Json;
using Corewalk.Benchmarks;
using Corewalk.Benchmarks.Soak;

var options = Options.Parse(args);
var workloads = new Workloads(options).All().ToList();
if (options.Engine is not null)
{
    var work = workloads.Single(workload => workload.Id == options.Engine).Engine();
    Console.WriteLine(JsonSerializer.Serialize(Timing.Of(work, options.Runs(7)), JsonSerializerOptions.Web));
    return;
}

ServerProcess.Assembly = options.Assembly;
ServerProcess.WarmsUp = !options.Smoke;
if (options.Only == "soak")
{
    await SoakTest.RunAsync(options);
    return;
}

var (scale, server) = (new ScaleChecks(options), new ServerChecks(options));
if (options.Only == "largest")
{
    await scale.LargestGraphAsync();
    return;
}

var checks = new OrderedDictionary<string, Func<Task>>
{
    ["command"] = server.CommandAsync,
    ["start"] = server.StartAsync,
    ["huge"] = scale.HugeGraphAsync,
    ["trials"] = scale.MemoryByTrialsAsync,
    ["latency"] = server.LatencyAsync,
    ["workers"] = server.WorkersAsync,
    ["dense"] = scale.DenseStudyAsync,
    ["scaling"] = scale.TimePerEdgeAsync,
};

var scratch = Directory.CreateDirectory(options.Scratch);
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}. Times are medians.\n");
    await new Comparison(options).RunAsync([.. workloads.Where(workload => options.Selects(workload.Id))]);
    foreach (var (_, check) in checks.Where(check => options.Selects(check.Key)))
    {
        await check();
    }
}
finally
{
    scratch.Delete(recursive: true);
}
