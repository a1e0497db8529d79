namespace Corewalk.Api.Reports;

/// <summary>A part of the paragraph on method, and the papers that it rests on.</summary>
internal sealed record Passage(string Text, params string[] Papers);
