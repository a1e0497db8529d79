namespace Corewalk.Api.Tests.Support;

/// <summary>Who wrote how many letters to whom: a directed, weighted graph with a column of each type.</summary>
internal static class Letters
{
    private const string Gml = """
        graph [
          directed 1
          node [ id 0 label "Ann" age 31 town "Oslo" ]
          node [ id 1 label "Bo" age 7.5 town "Bergen" ]
          node [ id 2 label "Joanna" town "=1+1" ]
          node [ id 3 label "&#197;sa" age 64 ]
          edge [ source 0 target 1 weight 2 ]
          edge [ source 1 target 0 weight 0.5 ]
          edge [ source 1 target 2 weight 3 ]
          edge [ source 2 target 0 weight 1 ]
          edge [ source 3 target 0 weight 4 ]
        ]
        """;

    public static Task<JsonNode> ImportLettersAsync(this HttpClient client) =>
        client.ImportAsync(Gml, "letters.gml", "directed=true&weighted=true");
}
