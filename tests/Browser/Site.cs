using ShearLab.Server.Tests;

namespace ShearLab.Browser.Tests;

/// <summary>One <c>shearlab serve</c> for a class of tests.</summary>
public sealed class Site : IAsyncLifetime
{
    private ServeProcess? server;

    public Uri Address => server!.Address;

    public async Task InitializeAsync() => server = await ServeProcess.StartAsync();

    public Task DisposeAsync()
    {
        server?.Dispose();
        return Task.CompletedTask;
    }
}
