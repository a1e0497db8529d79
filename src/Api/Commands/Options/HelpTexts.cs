using System.Reflection;
using System.Xml.Linq;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Commands.Options;

/// <summary>The XML summaries of the engine's records and their fields, which Swagger shows too.</summary>
internal sealed class HelpTexts(ILookup<string, XElement> summaries)
{
    public static HelpTexts None { get; } = new(Array.Empty<XElement>().ToLookup(_ => ""));

    public static HelpTexts Load()
    {
        var document = XDocument.Load(Path.ChangeExtension(typeof(Parameters).Assembly.Location, ".xml"));
        return new(document.Descendants("summary").ToLookup(summary => (string)summary.Parent!.Attribute("name")!));
    }

    public string? Of(Type record) => Text($"T:{record.FullName}");

    public string? Of(PropertyInfo field) => Text($"P:{field.DeclaringType!.FullName}.{field.Name}");

    private string? Text(string member) => summaries[member].FirstOrDefault() is { } summary
        ? string.Join(' ', summary.Value.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries))
        : null;
}
