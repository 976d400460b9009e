using ShearLab.Formulas;

namespace ShearLab.Training.Learners.Networks;

internal static class NetworkBackends
{
    public static INetworkBackend Get(string name) =>
        name == "managed" ? new ManagedBackend() : throw new InputException("The torch back end is not installed. Use 'backend: managed'.");
}
