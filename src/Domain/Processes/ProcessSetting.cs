using Corewalk.Domain.Graphs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Processes;

/// <summary>A process as it runs on one graph.</summary>
/// <param name="Recovery">Null unless nodes recover.</param>
/// <param name="P">NaN where the process has none.</param>
/// <param name="EpidemicThreshold">The mean-field one. Null unless chances are uniform and it exists.</param>
internal sealed record ProcessSetting(
    SpreadingProcess Process, EdgeProbability Probability, double? Recovery, double P, double? EpidemicThreshold)
{
    /// <summary>The multiple of the threshold that was asked for, if that is how p was given.</summary>
    public double? GivenRelativeP { get; init; }

    public double? RelativeP => GivenRelativeP ?? (Transmissibility / EpidemicThreshold);

    public bool HasUniformChances => Probability == EdgeProbability.Uniform && !double.IsNaN(P);

    /// <summary>Whether nothing is left to chance.</summary>
    public bool IsCertain => HasUniformChances && P is 0 or 1;

    /// <summary>What a sentence calls one run of the process.</summary>
    public string Noun => Recovery is null ? "cascade" : "outbreak";

    /// <summary>Only SIR makes more than one attempt that the threshold knows of.</summary>
    private double RecoveryForThreshold => Process == SpreadingProcess.Sir ? Recovery!.Value : 1;

    /// <summary>The chance that an infected node ever passes it on along one edge.</summary>
    private double Transmissibility => P / (RecoveryForThreshold + (P * (1 - RecoveryForThreshold)));

    /// <summary>The chance of passing it on at which starts are usually told apart best.</summary>
    private double? Usual => Graphs.EpidemicThreshold.UsualMultiple * EpidemicThreshold;

    /// <summary>The p that gives a chance of ever passing it on.</summary>
    public double PFor(double transmissibility) => Math.Min(
        1, transmissibility * RecoveryForThreshold / (1 - (transmissibility * (1 - RecoveryForThreshold))));

    /// <summary>A higher p to try where cascades die out. Null if there is none.</summary>
    public double? HigherP()
    {
        var wanted = Usual switch
        {
            null => 1,
            > 1 => Transmissibility < 0.8 ? 0.9 : 1,
            { } usual when usual > 1.25 * Transmissibility => usual,
            _ => Math.Min(1, 2 * Transmissibility),
        };
        var proposed = Proposal(wanted);
        return proposed > P ? proposed : null;
    }

    /// <summary>A lower p to try where nearly every start does as well as the core. Null if there is none.</summary>
    public double? LowerP()
    {
        var proposed = Proposal(Usual < 0.8 * Transmissibility ? Usual.Value : Transmissibility / 1.5);
        return proposed < P ? proposed : null;
    }

    /// <summary>"p = 0.22 (1.5 times the threshold)", for a p that is proposed in place of this one.</summary>
    public string DescribeOther(double p) => (this with { P = p, GivenRelativeP = null }).RelativeP is { } multiple
        ? $"p = {ShowP(p)} ({ShowMultiple(multiple)} times the threshold)"
        : $"p = {ShowP(p)}";

    /// <summary>The start of a sentence: "At p = 0.05 (5.3 times the epidemic threshold of 0.00947)".</summary>
    public string Describe()
    {
        var p = GivenRelativeP is null ? ShowP(P) : Words.Figures(P);
        var chances = Probability switch
        {
            EdgeProbability.Uniform => $"at p = {p}",
            EdgeProbability.WeightedCascade => "with chances of 1/in-degree",
            EdgeProbability.Weights => "with the weights as chances",
            _ => $"at p = {p} a contact",
        };
        return Process switch
        {
            SpreadingProcess.LinearThreshold when Probability == EdgeProbability.Weights =>
                "Under the linear threshold model with the edges' weights",
            SpreadingProcess.LinearThreshold => "Under the linear threshold model",
            SpreadingProcess.Cascade => $"{char.ToUpperInvariant(chances[0])}{chances[1..]}{AgainstThreshold()}",
            _ => $"Under {Process.ToString().ToUpperInvariant()} {chances} and recovery {Recovery}{AgainstThreshold()}",
        };
    }

    /// <summary>What the process leaves out of account.</summary>
    public IEnumerable<string> Notes(Graph graph)
    {
        if (Process == SpreadingProcess.Sis && EpidemicThreshold is not null)
        {
            yield return "The epidemic threshold is that of a single attempt along each edge. Under SIS a node tries " +
                "again and again, so an infection can last at a lower p.";
        }

        if (graph.IsWeighted && Probability is EdgeProbability.Uniform or EdgeProbability.WeightedCascade)
        {
            yield return Process == SpreadingProcess.LinearThreshold
                ? "Spreading sets the weights aside: each edge counts 1/in-degree. To use them, set probability " +
                    "to weights."
                : "Spreading sets the weights aside. To use them, set probability to weights or contacts.";
        }
    }

    private static string ShowP(double p) => p < 1e-9 ? $"{p}" : $"{p:0.###############}";

    // Near the threshold, a third figure tells on which side of it p lies.
    private static string ShowMultiple(double multiple) =>
        Words.Rounded(multiple, 2) == 1 ? $"{multiple:0.00}" : Words.Figures(multiple, 2);

    private double? Proposal(double transmissibility) =>
        HasUniformChances ? Words.Rounded(PFor(transmissibility), figures: 2) : null;

    private string AgainstThreshold()
    {
        if (EpidemicThreshold is not { } threshold)
        {
            return "";
        }

        if (GivenRelativeP == 1 && RecoveryForThreshold == 1)
        {
            return " (the epidemic threshold)";
        }

        var multiple = GivenRelativeP is { } given ? $"{given}" : ShowMultiple(RelativeP!.Value);
        var overall = RecoveryForThreshold < 1 ? $"an overall chance of {Words.Figures(Transmissibility, 2)}, " : "";
        return $" ({overall}{multiple} times the epidemic threshold of {Words.Figures(threshold)})";
    }
}
