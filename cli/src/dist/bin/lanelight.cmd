@echo off
rem Starts Lanelight. LANELIGHT_OPTS adds options for the JVM to those in lib\jvm.options.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA="
if defined JAVA_HOME call :try "%JAVA_HOME%"
for /f "delims=" %%J in ('where java.exe 2^>nul') do call :try "%%~dpJ.."
for /d %%J in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do call :try "%%~J"
if not defined JAVA (
  echo lanelight: no JDK 25 or later found; install one from https://adoptium.net, or point JAVA_HOME at it 1>&2
  exit /b 3
)
"%JAVA%" "@%LIB%\jvm.options" %LANELIGHT_OPTS% -cp "%LIB%\*" dev.lanelight.cli.Main %*
exit /b %ERRORLEVEL%

rem Sets JAVA from the first Java home whose release file says 25 or later.
:try
if defined JAVA exit /b
findstr /r /b /c:"JAVA_VERSION=.2[5-9]" /c:"JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>nul
if not errorlevel 1 set "JAVA=%~1\bin\java.exe"
exit /b
