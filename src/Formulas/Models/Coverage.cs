using System.Runtime.CompilerServices;

namespace ShearLab.Formulas.Models;

/// <summary>The shear spans that a formula is meant for.</summary>
internal enum Spans
{
    Slender,
    Short,
    Any,
}

/// <summary>
/// What a formula takes into account, so that it ignores nothing silently. It refuses a beam where ignoring an input would be unsafe
/// or meaningless, and gives a value with a caution where that errs on the safe side.
/// </summary>
internal sealed record Coverage
{
    // Tables round a and d, so a ratio a/d counts as on its limit if it equals it to two decimals.
    private const double Rounding = 0.005;

    public bool Stirrups { get; init; }

    public bool AxialForce { get; init; }

    public bool Flange { get; init; }

    public Spans Spans { get; init; }

    /// <summary>The highest fck in range, in MPa.</summary>
    public double MaxFck { get; init; } = 120;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string? Refusal(Beam beam) =>
        beam.Bars != BarMaterial.Steel ? "not for FRP bars"
        : beam.HasStirrups && !Stirrups ? "not for beams with stirrups"
        : beam.N < 0 && !AxialForce ? "not for axial tension"
        : Spans == Spans.Short && beam.A > (2.5 + Rounding) * beam.D ? "only for a/d ≤ 2.5"
        : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Caution Cautions(Beam beam, CodeSettings settings) =>
        (Spans == Spans.Slender && beam.A < (2.4 - Rounding) * beam.D ? Caution.ShortSpan : 0)
        | (beam.Fc - settings.StrengthMargin > MaxFck ? Caution.Strength : 0)
        | (beam.N > 0 && !AxialForce ? Caution.Compression : 0)
        | (!Flange && beam.HasFlange ? Caution.Flange : 0)
        | (beam.RhoH > 0 ? Caution.HorizontalSteel : 0)
        | (beam.D < 20 || beam.Bw < 20 ? Caution.Size : 0)
        | (beam.As < 0.0005 * beam.Bw * beam.D ? Caution.Bars : 0);
}
