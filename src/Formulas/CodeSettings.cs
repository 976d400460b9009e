namespace ShearLab.Formulas;

/// <summary>Whether a capacity is a best estimate or a design value.</summary>
public enum Basis
{
    /// <summary>Measured strength, every partial factor 1 and every cap kept.</summary>
    Mean,

    /// <summary>Characteristic strength and the code's partial factors.</summary>
    Design,
}

/// <summary>The basis, and the choices that the codes leave open.</summary>
public sealed record CodeSettings
{
    /// <summary>The mean basis, with recommended values.</summary>
    public static CodeSettings Mean { get; } = new();

    /// <summary>The design basis, with recommended values.</summary>
    public static CodeSettings Design { get; } = new() { Basis = Basis.Design };

    /// <summary>Mean or design.</summary>
    public Basis Basis { get; init; }

    /// <summary>The margin fc − fck, in MPa.</summary>
    public double StrengthMargin { get; init; } = 8;

    /// <summary>The aggregate size of a beam that gives none, in mm.</summary>
    public double DefaultAggregate { get; init; } = 16;

    /// <summary>The names that <see cref="With"/> takes.</summary>
    internal static IReadOnlyList<string> Names { get; } = ["fck_margin_mpa", "default_dg_mm"];

    /// <summary>A copy with one setting changed, named as under <c>codes:</c> in a pipeline file.</summary>
    /// <exception cref="InputException">The name is unknown or the value is not valid.</exception>
    public CodeSettings With(string name, string value) => name switch
    {
        "fck_margin_mpa" => this with { StrengthMargin = Number(name, value) },
        "default_dg_mm" => this with { DefaultAggregate = Number(name, value) },
        _ => throw InputException.Unknown("code setting", name, Names),
    };

    private static double Number(string name, string text) =>
        double.TryParse(text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out var value) && value >= 0
            ? value
            : throw new InputException($"{name} must be a number of at least 0, not '{text}'.") { Field = name };
}
