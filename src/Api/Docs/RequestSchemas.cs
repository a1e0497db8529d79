using System.Text.Json;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Corewalk.Api.Docs;

/// <summary>Completes a request's schema with its record's defaults and with the fields that all kinds share.</summary>
internal sealed class RequestSchemas : ISchemaFilter
{
    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        var mayBeUnused = context.MemberInfo?.IsDefined(typeof(NullWhenUnusedAttribute), inherit: false) == true;
        if (mayBeUnused && schema is OpenApiSchema field)
        {
            field.Type |= JsonSchemaType.Null;
        }

        if (schema is OpenApiSchema request && context.Type.IsSubclassOf(typeof(Parameters)))
        {
            AddSharedFields(request, (Parameters)Activator.CreateInstance(context.Type)!);
        }
    }

    /// <summary>A field's default is the value that it has in a new record.</summary>
    public static void AddDefaults(OpenApiSchema schema, Type record)
    {
        var blank = Activator.CreateInstance(record)!;
        foreach (var field in JsonContract.Options.GetTypeInfo(record).Properties.Where(field => !field.IsRequired))
        {
            var value = field.Get!(blank);
            if (schema.Properties![field.Name] is OpenApiSchema property && value is not (null or double.NaN))
            {
                property.Default = JsonSerializer.SerializeToNode(value, field.PropertyType, JsonContract.Options);
            }
        }
    }

    private static void AddSharedFields(OpenApiSchema schema, Parameters parameters)
    {
        var fields = new Dictionary<string, IOpenApiSchema>();
        if (parameters.NeedsGraph())
        {
            fields[JobRequest.GraphIdField] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Description = "The graph's id.",
            };
            (schema.Required ??= new SortedSet<string>()).Add(JobRequest.GraphIdField);
        }

        foreach (var (name, property) in schema.Properties ?? new Dictionary<string, IOpenApiSchema>())
        {
            fields[name] = property;
        }

        if (parameters.IsRandom())
        {
            fields[JobRequest.SeedField] = new OpenApiSchema
            {
                Type = JsonSchemaType.Integer | JsonSchemaType.Null,
                Format = "int64",
                Minimum = "0",
                Maximum = $"{Seed.MaxValue}",
                Description = "The same seed gives the same result. Left out, one is drawn and shown with the job.",
            };
        }

        if (parameters is GraphModel)
        {
            fields[JobRequest.NameField] = new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Null,
                MaxLength = PlainText.MaxLength,
                Description = "What to call the graph.",
            };
        }

        schema.Properties = fields;
    }
}
