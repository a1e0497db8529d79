using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Requests;

/// <summary>Enforces a record's <see cref="RangeAttribute"/>s, in words that give the range and the value.</summary>
internal static class Ranges
{
    public static void Check(object record)
    {
        foreach (var property in record.GetType().GetProperties())
        {
            Check(property, property.GetValue(record), JsonNamingPolicy.CamelCase.ConvertName(property.Name));
        }
    }

    public static void Check(PropertyInfo property, object? boxed, string field)
    {
        if (boxed is null || property.GetCustomAttribute<RangeAttribute>() is not { } range)
        {
            return;
        }

        var value = Convert.ToDouble(boxed, CultureInfo.InvariantCulture);
        if (double.IsNaN(value) && property.IsDefined(typeof(NullWhenUnusedAttribute)))
        {
            return;
        }

        var min = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);
        var max = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
        var highEnough = range.MinimumIsExclusive ? value > min : value >= min;
        var lowEnough = range.MaximumIsExclusive ? value < max : value <= max;
        if (highEnough && lowEnough)
        {
            return;
        }

        var lower = $"{(range.MinimumIsExclusive ? "above" : "at least")} {Show(min)}";
        var upper = $"{(range.MaximumIsExclusive ? "below" : "at most")} {Show(max)}";
        throw new InputException($"{field} must be {lower} and {upper}, not {Show(value)}.", field);
    }

    private static string Show(double number)
    {
        var isPlainInteger = double.IsInteger(number) && Math.Abs(number) < 1e16;
        return number.ToString(isPlainInteger ? "N0" : "G", CultureInfo.InvariantCulture);
    }
}
