using System.Diagnostics.CodeAnalysis;

[assembly: SuppressMessage(
    "Naming",
    "CA1716:Identifiers should not match keywords",
    Scope = "namespace",
    Target = "~N:Corewalk.Domain.Structure",
    Justification = "It is the field's own word, and a keyword only in Visual Basic.")]
