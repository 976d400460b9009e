namespace ShearLab.Assessment.Reliability;

internal static class PartialFactor
{
    /// <summary>The target β of each reliability class, for a reference period of 50 years and of one. EN 1990:2002, Table B2.</summary>
    public static IReadOnlyList<(string Name, double FiftyYears, double OneYear)> Classes { get; } =
        [("RC1", 3.3, 4.2), ("RC2", 3.8, 4.7), ("RC3", 4.3, 5.2)];

    /// <summary>γRd = 1/(μθ·exp(−αR·β·COV)), for a lognormal model factor on the mean basis.</summary>
    public static double GammaRd(double mean, double cov, double alphaR, double beta) => 1 / (mean * Math.Exp(-alphaR * beta * cov));
}
