using System.Text.Json.Nodes;
using Corewalk.Api.Graphs;
using Corewalk.Domain.Requests;
using Microsoft.OpenApi;

namespace Corewalk.Api.Docs;

/// <summary>The OpenAPI document, from which Swagger UI and the page's forms are both drawn.</summary>
internal static class ApiDescription
{
    private const string Introduction =
        "Import or generate a graph, then run experiments on it. Each POST starts a job: add `wait=60` to get its " +
        "result in the same call, or watch it on [the workbench](/).";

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
        app.UseSwagger();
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
