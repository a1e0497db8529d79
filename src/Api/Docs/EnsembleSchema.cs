using System.Text.Json.Nodes;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Models;
using Corewalk.Domain.Spreading;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Corewalk.Api.Docs;

/// <summary>An ensemble's request refers to other kinds, which its record's types cannot say.</summary>
internal sealed class EnsembleSchema : IDocumentFilter
{
    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        var schemas = context.SchemaRepository.Schemas;
        var fields = schemas[nameof(Ensemble)].Properties!;
        ((OpenApiSchema)fields["model"]).Enum = [.. ModelCatalog.All.Select(model => (JsonNode)model.Name)];
        ((OpenApiSchema)fields["measures"].Items!).Enum = [.. Ensemble.MeasureNames.Select(name => (JsonNode)name)];

        // The graph and the seed of these cascades are the ensemble's to give.
        var cascades = schemas[nameof(CascadesExperiment)].Properties!
            .Where(field => field.Key is not (JobRequest.GraphIdField or JobRequest.SeedField));
        fields["cascades"] = new OpenApiSchema
        {
            Type = JsonSchemaType.Object | JsonSchemaType.Null,
            Description = "The settings of the cascades that pseudoCores and corePower run on each graph.",
            Properties = cascades.ToDictionary(),
            AdditionalPropertiesAllowed = false,
        };
    }
}
