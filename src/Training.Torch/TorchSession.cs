using ShearLab.Training.Learners.Networks;
using TorchSharp;
using static TorchSharp.torch;
using Parameter = TorchSharp.Modules.Parameter;

namespace ShearLab.Training.Torch;

/// <summary>One network in training. Its parameters are one tensor, so that a step of Adam is a few calls however deep it is.</summary>
internal sealed class TorchSession : INetworkSession
{
    private readonly NetworkTask task;
    private readonly Tensor features, targets;
    private readonly Parameter parameters;
    private readonly optim.Optimizer adam;
    private readonly long[] partSizes;

    public TorchSession(NetworkTask task, Device device)
    {
        // Apple's GPUs have no double precision.
        var precision = device.type == DeviceType.MPS ? ScalarType.Float32 : ScalarType.Float64;
        Tensor Upload(double[] values, params long[] shape)
        {
            using var source = tensor(values, shape);
            return source.to(precision, device, copy: true);
        }

        this.task = task;
        features = Upload(task.Data.Features.Values, task.Data.Rows, task.Data.Features.Columns);
        targets = Upload(task.Data.Targets, task.Data.Rows, 1);
        parameters = new Parameter(Upload(task.InitialParameters, task.Shape.ParameterCount));
        adam = optim.Adam([parameters], task.Rate, NetworkTask.Beta1, NetworkTask.Beta2, NetworkTask.Epsilon, task.WeightDecay);
        partSizes = [.. task.Shape.Layers.SelectMany(layer => new long[] { layer.Inputs * layer.Outputs, layer.Outputs })];
    }

    public double TrainEpoch(int[] rows)
    {
        using var epoch = NewDisposeScope();
        var (inputs, expected) = Gather(rows);

        // Summed on the device, so that a GPU is waited for once an epoch.
        var total = zeros([], targets.dtype, targets.device);
        for (var start = 0; start < rows.Length; start += task.Batch)
        {
            using var step = NewDisposeScope();
            var count = Math.Min(task.Batch, rows.Length - start);
            adam.zero_grad();
            var loss = Loss(inputs.narrow(0, start, count), expected.narrow(0, start, count));
            loss.backward();
            adam.step();
            total.add_(loss.detach(), alpha: count);
        }

        return total.ToDouble() / rows.Length;
    }

    public double MeanSquaredError(int[] rows)
    {
        using var scope = NewDisposeScope();
        using var withoutGradients = no_grad();
        var (inputs, expected) = Gather(rows);
        return Loss(inputs, expected).ToDouble();
    }

    public double[] CopyParameters()
    {
        using var scope = NewDisposeScope();
        return parameters.detach().cpu().to(ScalarType.Float64).data<double>().ToArray();
    }

    public void Dispose()
    {
        adam.Dispose();
        parameters.Dispose();
        targets.Dispose();
        features.Dispose();
    }

    private (Tensor Inputs, Tensor Expected) Gather(int[] rows)
    {
        var places = tensor(rows, ScalarType.Int64, features.device);
        return (features.index_select(0, places), targets.index_select(0, places));
    }

    private Tensor Loss(Tensor values, Tensor expected)
    {
        var parts = parameters.split(partSizes);
        foreach (var (index, layer) in task.Shape.Layers.Index())
        {
            var (weights, biases) = (parts[2 * index].view(layer.Inputs, layer.Outputs), parts[2 * index + 1]);
            values = biases.addmm(index == 0 ? values : Activate(values), weights);
        }

        return nn.functional.mse_loss(values, expected);
    }

    private Tensor Activate(Tensor sums) => task.Shape.Activation switch
    {
        Activation.Relu => sums.relu(),
        Activation.Tanh => sums.tanh(),
        Activation.Sigmoid => sums.sigmoid(),
        var other => throw new NotSupportedException($"The activation {other} is unknown to this build of the torch back end."),
    };
}
