using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Processes;

/// <summary>The fields by which a request chooses its process: their rules, their cost, and what they start.</summary>
internal readonly record struct ProcessChoice(SpreadingProcess Process, EdgeProbability Probability, double? Recovery)
{
    public const double DefaultP = 0.05;
    public const double MaxRelativeP = 1e9;

    public bool HasP => Process != SpreadingProcess.LinearThreshold
        && Probability is EdgeProbability.Uniform or EdgeProbability.Contacts;

    public bool HasThreshold => HasP && Probability == EdgeProbability.Uniform;

    /// <summary>The recovery with its default written out. Null where nodes do not recover.</summary>
    public double? RecoveryAsUsed => Process is SpreadingProcess.Sir or SpreadingProcess.Sis ? Recovery ?? 1 : null;

    /// <summary>Whether this is the independent cascade, which SIR is when nodes recover at once.</summary>
    public bool IsCascade =>
        Process == SpreadingProcess.Cascade || (Process == SpreadingProcess.Sir && RecoveryAsUsed == 1);

    /// <summary>Why there is no p or no threshold, for a refusal.</summary>
    public string Reason => Process == SpreadingProcess.LinearThreshold
        ? "process: linear-threshold"
        : $"probability: {JsonContract.Spell(Probability)}";

    /// <summary>The p that a request shows: the one given, or the default, or NaN where p is not what counts.</summary>
    public double PAsShown(double? p, double? relativeP) => p ?? (HasP && relativeP is null ? DefaultP : double.NaN);

    /// <summary>The rules for a request with one p.</summary>
    public void Check(double? p, double? relativeP, bool allowsSis = false)
    {
        Check(p is null ? null : "p", relativeP is null ? null : "relativeP", allowsSis);
        if (p is double.NaN)
        {
            throw new InputException("p must be at least 0 and at most 1, not NaN.", "p");
        }
    }

    /// <summary>Refuses what the process would ignore. Each field's name is passed if it was given.</summary>
    public void Check(string? pField, string? relativeField, bool allowsSis = false)
    {
        if (Process == SpreadingProcess.Sis && !allowsSis)
        {
            throw new InputException(
                "process: sis has no final size to compare, since nodes are infected again. Run it in spread, or " +
                "use sir.",
                "process");
        }

        if (Process == SpreadingProcess.LinearThreshold && Probability == EdgeProbability.Contacts)
        {
            throw new InputException(
                "probability: contacts has no meaning for process: linear-threshold, which makes no attempts. " +
                "Leave it out for 1/in-degree, or use weights.",
                "probability");
        }

        CheckRecovery();
        CheckP(pField, relativeField);
    }

    /// <summary>The rules for a list of values of p, or of multiples of the threshold.</summary>
    public static void CheckPoints(IReadOnlyList<double> values, bool areRelative, int most)
    {
        var (field, highest) = areRelative ? ("relativePs", MaxRelativeP) : ("ps", 1);
        if (values.Count == 0 || values.Count > most)
        {
            throw new InputException($"{field} must list from 1 to {most} numbers, not {values.Count:N0}.", field);
        }

        foreach (var (value, count) in values.CountBy(value => value))
        {
            if (!(value >= 0 && value <= highest))
            {
                throw new InputException(
                    $"Each of {field} must be at least 0 and at most {highest:N0}, not {value}.", field);
            }

            if (count > 1)
            {
                throw new InputException($"{field} lists {value} twice. Give each once.", field);
            }
        }
    }

    /// <summary>Refuses a graph whose weights do not suit.</summary>
    public void CheckAgainst(Network network, RunContext run) => WeightRules.Check(this, network, run);

    /// <summary>The process on this graph at p, or at a multiple of the graph's threshold if one is given.</summary>
    public ProcessSetting SettingOn(
        Network network, double p, double? relativeP, RunContext run, string relativeField = "relativeP")
    {
        using var culture = InvariantCulture.Scope();
        CheckAgainst(network, run);
        var threshold = HasThreshold ? EpidemicThreshold.MeanField(network.Graph, run) : null;
        var setting = new ProcessSetting(Process, Probability, RecoveryAsUsed, HasP ? p : double.NaN, threshold);
        if (relativeP is not { } multiple)
        {
            return setting;
        }

        if (threshold is not { } known)
        {
            throw new InputException(
                $"{relativeField} needs an epidemic threshold, and this graph has none: no path in it is longer " +
                "than one edge. Give the probability itself.",
                relativeField);
        }

        return multiple * known <= 1 + 1e-12
            ? setting with { P = setting.PFor(Math.Min(1, multiple * known)), GivenRelativeP = multiple }
            : throw new InputException(
                $"{relativeField} must be at most {Math.Floor(1000 / known) / 1000} on this graph, not {multiple}: " +
                $"its epidemic threshold is {Words.Figures(known)}, and a probability ends at 1. Give less, or " +
                "the probability itself.",
                relativeField);
    }

    public Spreader Bind(
        Network network, double p, double? relativeP, RunContext run, string relativeField = "relativeP") =>
        Start(new ArrowChances(network.Graph, SettingOn(network, p, relativeP, run, relativeField), run.Quiet()));

    /// <summary>Every process, one a line.</summary>
    public Spreader Start(ArrowChances chances) => Process switch
    {
        _ when IsCascade => new IndependentCascade(chances),
        SpreadingProcess.LinearThreshold => new LinearThresholdModel(chances),
        SpreadingProcess.Sir => new SirEpidemic(chances),
        _ => new SisEpidemic(chances),
    };

    /// <summary>
    /// The work of one sample, or of one outbreak that gets everywhere it can. A p of NaN is one not known yet.
    /// </summary>
    public double StepsPerSample(GraphSize size, double p)
    {
        var keptEdges = double.IsNaN(p) ? 2 * size.Nodes : p * size.Edges;
        return IsCascade && HasThreshold
            ? 100 + (size.Nodes / 4) + (2 * Math.Min(size.Edges, keptEdges))
            : 100 + (4 * size.Nodes) + size.Edges;
    }

    /// <summary>The work of playing one such outbreak, in which a node stays infectious for many rounds.</summary>
    public double StepsPerSimulation(GraphSize size, double p) =>
        StepsPerSample(size, p) / (Process == SpreadingProcess.Sir ? RecoveryAsUsed!.Value : 1);

    /// <summary>The bytes of the chances, and of a sample or a simulation on each thread.</summary>
    public double EstimateBytes(GraphSize size, int threads)
    {
        if (IsCascade && HasThreshold && !size.IsDirected)
        {
            return Simulation.BytesPerNode * threads * size.Nodes;
        }

        var arrows = size.IsDirected ? size.Edges : 2 * size.Edges;
        var perThread = (LiveArrows.BytesPerNode * size.Nodes) + (LiveArrows.BytesPerLiveArrow * arrows);
        return (ArrowChances.BytesPerArrow * arrows) + (threads * perThread);
    }

    private void CheckRecovery()
    {
        if (Recovery is not null && RecoveryAsUsed is null)
        {
            throw new InputException(
                $"recovery has no meaning for process: {JsonContract.Spell(Process)}. Leave it out, or use sir.",
                "recovery");
        }

        if (Recovery == 0 && Process == SpreadingProcess.Sir)
        {
            throw new InputException(
                "recovery must be above 0 for process: sir, or no outbreak would ever end.", "recovery");
        }
    }

    private void CheckP(string? pField, string? relativeField)
    {
        if ((pField ?? relativeField) is { } field && !HasP)
        {
            throw new InputException($"{field} has no meaning with {Reason}, which has no p. Leave it out.", field);
        }

        if (relativeField is not null && !HasThreshold)
        {
            throw new InputException(
                $"{relativeField} has no meaning with {Reason}: the epidemic threshold holds for uniform chances " +
                "only. Give the probability itself.",
                relativeField);
        }

        if (pField is not null && relativeField is not null)
        {
            throw new InputException($"{relativeField} stands in for {pField}. Give one of the two.", relativeField);
        }
    }
}
