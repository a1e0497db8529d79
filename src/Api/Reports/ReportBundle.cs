using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Html;

namespace Corewalk.Api.Reports;

/// <summary>The script and styles that every report carries, which are built from src/Web/report.</summary>
internal sealed class ReportBundle
{
    private readonly string script = Read("report.js");

    public HtmlString Script => new(script);

    public HtmlString Styles { get; } = new(Read("report.css"));

    /// <summary>The report may run its own script and no other, and may fetch nothing.</summary>
    public string ContentSecurityPolicy =>
        $"default-src 'none'; script-src 'sha256-{ScriptHash}'; style-src 'unsafe-inline'; img-src data: blob:; " +
        "base-uri 'none'; form-action 'none'";

    private string ScriptHash => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));

    private static string Read(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "wwwroot", "assets", name));
}
