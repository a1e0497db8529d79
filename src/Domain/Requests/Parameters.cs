using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Requests;

/// <summary>
/// The parameters of a model or an experiment. Each public property is a request field: its initial value is the
/// default, <c>required</c> makes it mandatory, a <see cref="RangeAttribute"/> bounds it, and its summary is the help
/// text in Swagger and in the page's form.
/// </summary>
public abstract record Parameters
{
    /// <summary>Whether the outcome depends on a seed.</summary>
    public virtual bool IsRandom() => true;

    /// <summary>Whether it works on an existing graph.</summary>
    public abstract bool NeedsGraph();

    /// <summary>Throws an <see cref="InputException"/> that names the first field at fault.</summary>
    public void Validate()
    {
        foreach (var property in GetType().GetProperties())
        {
            if (property.GetCustomAttribute<RangeAttribute>() is { } range && property.GetValue(this) is { } value)
            {
                CheckRange(JsonNamingPolicy.CamelCase.ConvertName(property.Name), value, range);
            }
        }

        Check();
    }

    /// <summary>The rules that a range cannot state: those on lists, and those between fields.</summary>
    protected virtual void Check()
    {
    }

    /// <summary>These valid parameters with the defaults that follow from other fields written out.</summary>
    protected internal virtual Parameters WithDefaults() => this;

    private static void CheckRange(string field, object boxed, RangeAttribute range)
    {
        var value = Convert.ToDouble(boxed, CultureInfo.InvariantCulture);
        var min = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);
        var max = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
        var highEnough = range.MinimumIsExclusive ? value > min : value >= min;
        var lowEnough = range.MaximumIsExclusive ? value < max : value <= max;
        if (highEnough && lowEnough)
        {
            return;
        }

        var lower = range.MinimumIsExclusive ? "above" : "at least";
        var upper = range.MaximumIsExclusive ? "below" : "at most";
        throw new InputException($"{field} must be {lower} {Show(min)} and {upper} {Show(max)}, not {Show(value)}.", field);
    }

    private static string Show(double number)
    {
        var isPlainInteger = double.IsInteger(number) && Math.Abs(number) < 1e16;
        return number.ToString(isPlainInteger ? "N0" : "G", CultureInfo.InvariantCulture);
    }
}
