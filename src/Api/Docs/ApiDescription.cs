using System.Text.Json.Nodes;
using Corewalk.Api.Graphs;
using Corewalk.Domain.Requests;
using Microsoft.OpenApi;

namespace Corewalk.Api.Docs;

/// <summary>The OpenAPI document, from which Swagger UI and the page's forms are both drawn.</summary>
internal static class ApiDescription
{
    private const string Introduction =
        "Import or generate a graph, then run experiments on it: put the graph's `result.id` in their `graphId`. " +
        "Each POST starts a job. With `wait` its result comes in the same call, and it can be watched on " +
        "[the workbench](/).";

    /// <summary>In the order in which they are first needed.</summary>
    private static readonly string[] Tags = ["Imports", "Generations", "Experiments", "Graphs", "Jobs", "Server"];

    public static void AddApiDescription(this IServiceCollection services, string version)
    {
        services.AddEndpointsApiExplorer();
        services.AddSwaggerGen(swagger =>
        {
            var about = new OpenApiInfo { Title = "Corewalk", Version = version, Description = Introduction };
            swagger.SwaggerDoc("v1", about);
            swagger.IncludeXmlComments(typeof(Parameters).Assembly);
            swagger.IncludeXmlComments(typeof(ApiDescription).Assembly);
            swagger.SupportNonNullableReferenceTypes();
            swagger.UseInlineDefinitionsForEnums();
            swagger.CustomSchemaIds(SchemaName);
            swagger.MapType<NodeName>(() => new OpenApiSchema { Type = JsonSchemaType.String });
            swagger.MapType<JsonObject>(() => new OpenApiSchema { Type = JsonSchemaType.Object });
            swagger.SchemaFilter<RequestSchemas>();
            swagger.OperationFilter<OperationShapes>();
            swagger.DocumentFilter<EnsembleSchema>();
            swagger.DocumentAsyncFilter<LiveExamples>();

            var key = new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed only where the server was started with Corewalk:ApiKey.",
            };
            swagger.AddSecurityDefinition("apiKey", key);
            swagger.AddSecurityRequirement(document =>
                new() { [new OpenApiSecuritySchemeReference("apiKey", document)] = [] });
        });
    }

    public static void UseApiDescription(this WebApplication app)
    {
        app.UseSwagger(swagger => swagger.PreSerializeFilters.Add((document, _) =>
            document.Tags = Tags.Select(name => new OpenApiTag { Name = name }).ToHashSet()));
        app.UseSwaggerUI(ui =>
        {
            ui.DocumentTitle = "Corewalk API";
            ui.SwaggerEndpoint("v1/swagger.json", "Corewalk");
            ui.EnableTryItOutByDefault();
            ui.DisplayRequestDuration();
            ui.DefaultModelsExpandDepth(0);
        });
    }

    private static string SchemaName(Type type) => type switch
    {
        _ when type == typeof(GraphView) => "Graph",
        { IsGenericType: true } =>
            string.Concat(type.GenericTypeArguments.Select(SchemaName)) + type.Name.Split('`')[0],
        _ => type.Name,
    };
}
