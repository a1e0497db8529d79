using System.CommandLine;
using System.Text.Json.Nodes;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Commands.Options;

/// <summary>The options that make up the request of a model or an experiment, as its route would take it.</summary>
internal sealed class RequestOptions
{
    private const string StandInId = "file";

    private readonly Option<string> seed = new("--seed")
    {
        HelpName = "number",
        Description = "The same seed gives the same result, here and on the server. Left out, one is drawn and shown.",
    };

    private readonly Option<string> name = new("--name") { HelpName = "text", Description = "What to call the graph." };
    private readonly RequestFile file = new();
    private readonly FieldOptions fields;

    public RequestOptions(Command command, Parameters example, HelpTexts help)
    {
        fields = new FieldOptions(command, example.GetType(), help);

        // Like a route, a command that draws nothing accepts a seed, so that scripts can pass one to all.
        seed.Hidden = !example.IsRandom();
        command.Add(seed);
        command.Add(file.Option);
        if (example is GraphModel)
        {
            command.Add(name);
        }
    }

    /// <summary>Whether the latest body had a seed.</summary>
    public bool GivesSeed { get; private set; }

    /// <summary>Checks a body, and draws a seed if it has none. The command's file stands in for graphId.</summary>
    public static JobRequest<T> Check<T>(Kind<T> kind, JsonObject body)
        where T : Parameters
    {
        if (kind.Example.NeedsGraph())
        {
            body[JobRequest.GraphIdField] = StandInId;
        }
        else if (kind.Example is Ensemble && ModelCatalog.Named($"{body["model"]}")?.Example.NeedsGraph() == true)
        {
            var parameters = (body["parameters"] ??= new JsonObject()) as JsonObject;
            parameters?[JobRequest.GraphIdField] = StandInId;
        }

        return JobRequest.Read(kind, body) with { GraphId = null };
    }

    public JsonObject Body(ParseResult parsed)
    {
        var body = fields.AddTo(file.Read(parsed), parsed);
        if (parsed.GetValue(seed) is { } givenSeed)
        {
            body[JobRequest.SeedField] = FieldValues.Read([givenSeed], typeof(long), seed.Name);
        }

        if (parsed.GetValue(name) is { } givenName)
        {
            body[JobRequest.NameField] = givenName;
        }

        GivesSeed = body[JobRequest.SeedField] is not null;
        return body;
    }
}
