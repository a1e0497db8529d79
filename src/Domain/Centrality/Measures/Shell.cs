using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>A node's k-shell, onion layer, in-shell or out-shell (Kitsak et al. 2010, doi:10.1038/nphys1746).</summary>
internal sealed class Shell(Layering layering) : Measure
{
    public override EdgeData Needs =>
        layering is Layering.InShell or Layering.OutShell ? EdgeData.Directions : EdgeData.None;

    public override MeasureValues Compute(MeasureInput input, RunContext run) =>
        new(Array.ConvertAll(input.Network.Layers(layering, run.Quiet()).ShellOf, shell => (double)shell));
}
