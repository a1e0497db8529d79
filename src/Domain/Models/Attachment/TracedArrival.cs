namespace Corewalk.Domain.Models;

/// <summary>The draws that linked one arriving node.</summary>
public sealed record TracedArrival(string Node, IReadOnlyList<TracedDraw> Draws);

/// <summary>One uniform number and the node in whose cumulative bin it landed.</summary>
/// <param name="Accepted">False for a repeat, which is drawn again.</param>
/// <param name="BinStart">Where the target's bin begins, as a share of the total weight.</param>
/// <param name="BinEnd">Where it ends.</param>
public sealed record TracedDraw(double U, string Target, bool Accepted, double BinStart, double BinEnd);
