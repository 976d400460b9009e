@echo off
rem Builds ShearLab when its sources have changed, then runs it in the caller's folder.
setlocal
set DOTNET_CLI_TELEMETRY_OPTOUT=1
set DOTNET_NOLOGO=1
where dotnet >nul 2>nul || (
  echo error: dotnet is not on PATH. Install the .NET 10 SDK, then run this again. 1>&2
  exit /b 1
)
dotnet build "%~dp0src\Cli" -c Release -v quiet -p:RunAnalyzers=false -clp:ErrorsOnly;NoSummary <nul 1>&2 || exit /b 1
dotnet "%~dp0artifacts\bin\ShearLab.Cli\release\shearlab.dll" %*
exit /b %errorlevel%
