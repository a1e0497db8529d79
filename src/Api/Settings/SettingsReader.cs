using System.Reflection;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Settings;

/// <summary>Reads the settings, and refuses an unknown, mistyped or contradictory one by name.</summary>
internal static class SettingsReader
{
    // With less, the setting was probably meant in megabytes.
    private const long LeastMemoryBytes = 1 << 20;

    public static CorewalkSettings Read(IConfiguration configuration)
    {
        var section = configuration.GetSection("Corewalk");
        CheckNamesAndTypes(section, typeof(CorewalkSettings));
        var settings = section.Get<CorewalkSettings>() ?? new CorewalkSettings();

        CheckRange("Threads", settings.Threads, 1024);
        CheckRange("LeaseSeconds", settings.LeaseSeconds, 3600, min: 6);
        CheckRange("Limits:MaxNodes", settings.Limits.MaxNodes, SizeLimits.Ceiling);
        CheckRange("Limits:MaxEdges", settings.Limits.MaxEdges, SizeLimits.Ceiling);
        CheckRange("Limits:MaxUploadBytes", settings.Limits.MaxUploadBytes, 1L << 40);
        CheckRange("Limits:MaxQueuedJobs", settings.Limits.MaxQueuedJobs, int.MaxValue);
        Require(
            settings.Limits.MemoryBytes is null or >= LeastMemoryBytes,
            $"Corewalk:Limits:MemoryBytes is a number of bytes, and must be at least {LeastMemoryBytes:N0}.");
        Require(!string.IsNullOrWhiteSpace(settings.DataDirectory), "Corewalk:DataDirectory must name a folder.");
        Require(Enum.IsDefined(settings.Role), "Corewalk:Role must be all, api or worker.");
        Require(
            settings.Role == Role.All || settings.IsCluster(),
            "Corewalk:Role must be all unless Corewalk:Postgres is set, since only a cluster can share its jobs.");
        Require(
            (settings.ApiKey ?? "").All(letter => letter is > ' ' and <= '~'),
            "Corewalk:ApiKey must be printable ASCII without spaces, so that it can travel in a header.");
        return settings;
    }

    private static void CheckNamesAndTypes(IConfigurationSection section, Type type)
    {
        var properties = type.GetProperties();
        foreach (var child in section.GetChildren())
        {
            var property = properties.FirstOrDefault(known => IsNamed(known, child.Key));
            if (property is null)
            {
                var choices = string.Join(", ", properties.Select(known => known.Name));
                throw new StartupException($"{child.Path} is not a setting. {section.Path} has {choices}.");
            }

            if (property.PropertyType == typeof(LimitSettings))
            {
                CheckNamesAndTypes(child, typeof(LimitSettings));
            }
            else
            {
                CheckType(child, property.PropertyType);
            }
        }
    }

    private static bool IsNamed(PropertyInfo property, string name) =>
        property.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static void CheckType(IConfigurationSection setting, Type type)
    {
        try
        {
            setting.Get(type);
        }
        catch (InvalidOperationException)
        {
            var expected = type switch
            {
                _ when type == typeof(bool) => "true or false",
                _ when type == typeof(Role) => "all, api or worker",
                _ when type == typeof(string) => "text",
                _ => "a whole number within its range",
            };
            throw new StartupException($"{setting.Path} must be {expected}, not \"{setting.Value}\".");
        }
    }

    private static void CheckRange(string name, long value, long max, long min = 1) =>
        Require(value >= min && value <= max, $"Corewalk:{name} must be from {min} to {max:N0}, not {value}.");

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new StartupException(otherwise);
        }
    }
}
