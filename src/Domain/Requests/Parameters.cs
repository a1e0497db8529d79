using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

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

    /// <summary>The order of magnitude of the work, in visits to a node or an edge. It picks the job's queue.</summary>
    public virtual double EstimateSteps(GraphSize size) => 10 * (size.Nodes + size.Edges);

    /// <summary>Throws an <see cref="InputException"/> that names the first field at fault.</summary>
    public void Validate()
    {
        using var culture = InvariantCulture.Scope();
        Ranges.Check(this);
        Check();
    }

    /// <summary>What to add to the refusal of a field in this request, such as where it belongs.</summary>
    internal virtual string HintOn(string? field, JsonObject request) => "";

    /// <summary>The rules that a range cannot state: those on lists, and those between fields.</summary>
    protected virtual void Check()
    {
    }

    /// <summary>These valid parameters with the defaults that follow from other fields written out.</summary>
    protected internal virtual Parameters WithDefaults() => this;
}
