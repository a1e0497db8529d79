using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace Corewalk.Api.Http;

/// <summary>A query string read into a record, as strictly as a JSON body and with the same messages.</summary>
internal sealed record Query<T>(T Value) : IBindableFromHttpContext<Query<T>>, IEndpointParameterMetadataProvider
{
    public static ValueTask<Query<T>?> BindAsync(HttpContext context, ParameterInfo parameter)
    {
        var fields = new TextFields(typeof(T));
        fields.Add(context.Request.Query);
        return ValueTask.FromResult<Query<T>?>(new(fields.Read<T>()));
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new QueryShape(typeof(T)));
}

/// <summary>Tells the API's description that an endpoint takes this record's fields in its query string.</summary>
internal sealed record QueryShape(Type Type)
{
    /// <summary>An endpoint filter that refuses any query string on a route that takes none.</summary>
    public static ValueTask<object?> RefuseIfNone(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        if (call.HttpContext.GetEndpoint()!.Metadata.GetMetadata<QueryShape>() is null)
        {
            new TextFields().Add(call.HttpContext.Request.Query);
        }

        return next(call);
    }
}
