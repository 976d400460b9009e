using System.Globalization;

namespace ShearLab.Features.Prediction;

/// <summary>Writes a force in kN to six significant digits. Printing is most of a large batch's work, and this is several times quicker than "G6".</summary>
internal static class Kilonewtons
{
    public const int MostBytes = 32;

    private const int Digits = 6;

    public static double Round(double newtons)
    {
        Span<byte> text = stackalloc byte[MostBytes];
        return double.Parse(text[..Format(newtons, text)], CultureInfo.InvariantCulture);
    }

    /// <summary>Returns the number of bytes written.</summary>
    public static int Format(double newtons, Span<byte> text)
    {
        if (newtons is not (>= 999.9995 and < 99_999_950))
        {
            (newtons / 1000).TryFormat(text, out var written, "G6", CultureInfo.InvariantCulture);
            return written;
        }

        // The thresholds lie where rounding would add a digit.
        var (whole, scale) = newtons < 99_999.95 ? newtons < 9_999.995 ? (1, 100) : (2, 10.0)
            : newtons < 999_999.5 ? (3, 1) : newtons < 9_999_995 ? (4, 0.1) : (5, 0.01);
        var digits = Math.Min((uint)(newtons * scale + 0.5), 999_999);
        for (var i = Digits - 1; i >= 0; i--, digits /= 10)
            text[i < whole ? i : i + 1] = (byte)('0' + digits % 10);
        text[whole] = (byte)'.';
        return Digits + 1;
    }
}
