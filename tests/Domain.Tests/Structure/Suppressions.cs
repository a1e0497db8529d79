using System.Diagnostics.CodeAnalysis;

[assembly: SuppressMessage(
    "Naming",
    "CA1716:Identifiers should not match keywords",
    Scope = "namespace",
    Target = "~N:Corewalk.Domain.Tests.Structure",
    Justification = "It mirrors the namespace under test.")]
