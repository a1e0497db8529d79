using Corewalk.Domain.Runs;

namespace Corewalk.Api.Http;

/// <summary>Names and ids from users: one short line, which any database, header or page can hold.</summary>
internal static class PlainText
{
    public const int MaxLength = 255;

    public static string Check(string text, string field)
    {
        if (text.Length > MaxLength || text.Any(char.IsControl))
        {
            throw new InputException($"{field} must be one line of at most {MaxLength} characters.", field);
        }

        return text;
    }
}
