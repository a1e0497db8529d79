using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;

namespace Corewalk.Api.Reports;

/// <summary>Writes HTML. Whatever is interpolated is encoded, so a user's label can never become markup.</summary>
internal sealed class Markup(TextWriter writer)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public void Line(FormattableString html)
    {
        new HtmlFormattableString(CultureInfo.InvariantCulture, html.Format, html.GetArguments()!)
            .WriteTo(writer, Encoder);
        writer.Write('\n');
    }

    /// <summary>An element for each text.</summary>
    public void Each(string tag, IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            Line($"<{tag}>{text}</{tag}>");
        }
    }
}
