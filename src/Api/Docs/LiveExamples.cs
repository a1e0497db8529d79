using System.Text.Json.Nodes;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Corewalk.Api.Docs;

/// <summary>Puts the id of a stored graph in the examples that need one, so that they run as they stand.</summary>
internal sealed class LiveExamples(Database database) : IDocumentAsyncFilter
{
    public async Task ApplyAsync(
        OpenApiDocument swaggerDoc, DocumentFilterContext context, CancellationToken cancellationToken)
    {
        var graphId = await FindGraphAsync() ?? "generate or import a graph, and put its id here";
        foreach (var schema in context.SchemaRepository.Schemas.Values)
        {
            if (schema.Example is JsonObject example && schema.Required?.Contains(JobRequest.GraphIdField) == true)
            {
                example.Insert(0, JobRequest.GraphIdField, graphId);
            }
        }
    }

    /// <summary>The oldest graph with numbered nodes, which is the sample while that is there.</summary>
    private async Task<string?> FindGraphAsync()
    {
        try
        {
            return await database.ReadAsync(db => db.Graphs
                .OrderBy(graph => graph.LabelBytes != null)
                .ThenBy(graph => graph.CreatedAt)
                .Select(graph => graph.Id)
                .FirstOrDefaultAsync());
        }
        catch (StorageException)
        {
            return null;
        }
    }
}
