using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Http;
using Corewalk.Api.Imports;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.News;
using Corewalk.Domain.Requests;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Corewalk.Api.Docs;

/// <summary>Describes what the endpoints read for themselves, and so the framework cannot see.</summary>
internal sealed class OperationShapes : IOperationFilter
{
    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        foreach (var metadata in context.ApiDescription.ActionDescriptor.EndpointMetadata)
        {
            switch (metadata)
            {
                case QueryShape query:
                    DescribeQuery(operation, query.Type, context);
                    break;
                case BodyShape body:
                    DescribeBody(operation, body.Example, context);
                    break;
                case UploadShape upload:
                    DescribeUpload(operation, upload.Fields, context);
                    break;
                case ResultShape result:
                    DescribeJob(operation, result.Type, context);
                    break;
            }
        }

        var problem = SchemaOf(typeof(ProblemDetails), context);
        operation.Responses!["default"] =
            Response("A problem whose detail names the cause.", problem, "application/problem+json");
    }

    private static void DescribeQuery(OpenApiOperation operation, Type record, OperationFilterContext context)
    {
        foreach (var (name, schema) in FieldsOf(record, context))
        {
            (operation.Parameters ??= []).Add(new OpenApiParameter
            {
                Name = name,
                In = ParameterLocation.Query,
                Description = schema.Description,
                Schema = schema,

                // In Swagger UI, Execute should show a result.
                Example = name == "wait" ? 60 : null,
            });
        }
    }

    private static void DescribeBody(OpenApiOperation operation, object example, OperationFilterContext context)
    {
        var reference = (OpenApiSchemaReference)SchemaOf(example.GetType(), context);
        var schema = (OpenApiSchema)context.SchemaRepository.Schemas[reference.Reference.Id!];
        RequestSchemas.AddDefaults(schema, example.GetType());
        schema.Example = GivenFieldsOf(example);
        operation.Description ??= schema.Description;
        operation.RequestBody = Body("application/json", reference);
    }

    private static JsonObject GivenFieldsOf(object example)
    {
        var fields = JsonSerializer.SerializeToNode(example, JsonContract.Options)!.AsObject();
        var given = fields.Where(field => field.Value is not null);
        return new JsonObject(given.Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));
    }

    private static void DescribeUpload(OpenApiOperation operation, Type[] records, OperationFilterContext context)
    {
        var form = new Dictionary<string, IOpenApiSchema>
        {
            [UploadReceiver.FileField] = FileSchema("The network's file."),
            [UploadReceiver.NodesField] = FileSchema("A table of the nodes' attributes, beside a table of edges."),
        };
        foreach (var (name, schema) in records.SelectMany(record => FieldsOf(record, context)))
        {
            // Swagger UI would otherwise fill in, and send, the word "string".
            ((OpenApiSchema)schema).Example = "";
            form[name] = schema;
        }

        var required = new HashSet<string> { UploadReceiver.FileField };
        var body = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = form, Required = required };
        operation.RequestBody = Body("multipart/form-data", body);
    }

    private static OpenApiSchema FileSchema(string description) =>
        new() { Type = JsonSchemaType.String, Format = "binary", Description = description };

    private static void DescribeJob(OpenApiOperation operation, Type result, OperationFilterContext context)
    {
        var withResult = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema> { ["result"] = SchemaOf(result, context) },
        };
        var succeeded = new OpenApiSchema { AllOf = [SchemaOf(typeof(JobSummary), context), withResult] };
        operation.Responses = new OpenApiResponses
        {
            ["200"] = Response("With `wait`: the job has succeeded.", succeeded),
            ["202"] = Response("The job is queued or running.", SchemaOf(typeof(Job), context)),
        };
    }

    /// <summary>A record's fields, without listing the record among the document's schemas.</summary>
    private static IDictionary<string, IOpenApiSchema> FieldsOf(Type record, OperationFilterContext context)
    {
        var scratch = new SchemaRepository();
        context.SchemaGenerator.GenerateSchema(record, scratch);
        var schema = (OpenApiSchema)scratch.Schemas[record.Name];
        RequestSchemas.AddDefaults(schema, record);
        return schema.Properties!;
    }

    private static IOpenApiSchema SchemaOf(Type type, OperationFilterContext context) =>
        context.SchemaGenerator.GenerateSchema(type, context.SchemaRepository);

    private static OpenApiRequestBody Body(string mediaType, IOpenApiSchema schema) =>
        new() { Required = true, Content = Content(mediaType, schema) };

    private static OpenApiResponse Response(
        string description, IOpenApiSchema schema, string mediaType = "application/json") =>
        new() { Description = description, Content = Content(mediaType, schema) };

    private static Dictionary<string, OpenApiMediaType> Content(string mediaType, IOpenApiSchema schema) =>
        new() { [mediaType] = new OpenApiMediaType { Schema = schema } };
}
