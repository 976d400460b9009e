namespace ShearLab.Training.Search;

/// <summary>
/// The model <c>best</c>: the anchor, plus a weighted sum of the learners' corrections to it. The weights are not negative, and
/// the anchor keeps what they leave of 1. The corrections fade as a beam's remoteness goes from 0 to 1.
/// </summary>
internal sealed record Blend(double[] Weights)
{
    public const string Id = "best", Name = "Blend of the learners and their anchor";

    public static double Shrinkage = double.Parse(Environment.GetEnvironmentVariable("SHRINK") ?? "0.02", System.Globalization.CultureInfo.InvariantCulture);

    public double AnchorWeight => Math.Max(0, 1 - Weights.Sum());

    /// <summary>Least squares on held-out predictions, drawn towards equal weights, since a few dozen series cannot tell close learners apart.</summary>
    /// <param name="folds">The folds to learn from.</param>
    /// <param name="predictions">For each of those folds, each learner's predictions.</param>
    public static Blend Fit(IReadOnlyList<InnerFold> folds, IReadOnlyList<double[][]> predictions)
    {
        // The products of the members' errors; the anchor is the last member.
        var members = predictions[0].Length + 1;
        var (products, errors) = (new double[members, members], new double[members]);
        foreach (var (fold, predicted) in folds.Zip(predictions))
        {
            for (var row = 0; row < fold.Test.Rows; row++)
            {
                errors[^1] = fold.Test.Targets[row] - fold.Encoder.AnchorLevel;
                for (var member = 0; member < members - 1; member++)
                    errors[member] = errors[^1] - (1 - fold.Remoteness[row]) * (predicted[member][row] - fold.Encoder.AnchorLevel);
                for (var pair = 0; pair < members * members; pair++)
                    products[pair / members, pair % members] += errors[pair / members] * errors[pair % members];
            }
        }

        var ridge = Shrinkage * Enumerable.Range(0, members).Min(member => products[member, member]);
        for (var member = 0; member < members; member++)
            products[member, member] += ridge;
        return new Blend(MinimiseOnSimplex(products)[..^1]);
    }

    /// <summary>Blends row <paramref name="row"/> of the learners' predictions.</summary>
    public double Combine(double[][] predictions, int row, double anchorLevel, double remoteness)
    {
        var correction = 0.0;
        for (var member = 0; member < Weights.Length; member++)
            correction += Weights[member] == 0 ? 0 : Weights[member] * (predictions[member][row] - anchorLevel);
        return anchorLevel + (1 - remoteness) * correction;
    }

    /// <summary>Minimises wᵀQw over weights that are not negative and sum to 1, by moving weight between each pair in turn.</summary>
    internal static double[] MinimiseOnSimplex(double[,] quadratic)
    {
        var size = quadratic.GetLength(0);
        double[] weights = [.. Enumerable.Repeat(1.0 / size, size)];
        for (var step = 0; step < 200 * size * size; step++)
        {
            var (from, to) = (step / size % size, step % size);
            var curvature = quadratic[from, from] + quadratic[to, to] - 2 * quadratic[from, to];
            if (!(curvature > 0))
                continue;
            var slope = 0.0;
            for (var member = 0; member < size; member++)
                slope += weights[member] * (quadratic[from, member] - quadratic[to, member]);
            var moved = Math.Clamp(slope / curvature, -weights[to], weights[from]);
            (weights[from], weights[to]) = (weights[from] - moved, weights[to] + moved);
        }

        return weights;
    }
}
