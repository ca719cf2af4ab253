@echo off
rem Runs Finback from a folder that holds bin and lib. JAVA_OPTS go to the JVM. The script "finback" explains the options.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "ROOT=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1 || goto no_java
set COMMON="@%ROOT%\bin\jvm.options" -cp "%ROOT%\lib\*"
set "OPTIONS="

set "GIVEN=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set GIVEN | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC\>" >nul || set "OPTIONS=-XX:+UseParallelGC"
set GIVEN | findstr /r /c:"-Xm[xns]" /c:"NewSize" /c:"RAM" /c:"HeapSize" >nul || set "OPTIONS=%OPTIONS% -XX:MaxNewSize=128m"
for %%C in (check new schema cache --version --help) do if "%~1"=="%%C" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"

if exist "%ROOT%\lib\cluster\" goto cluster
if not exist "%ROOT%\classes\" call :archive_classes >nul 2>&1
if exist "%ROOT%\classes\classes.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%ROOT%\classes\classes.jsa"
goto run

:cluster
set COMMON="@%ROOT%\bin\jvm.options" "@%ROOT%\bin\cluster.options" -cp "%ROOT%\lib\cluster\*;%ROOT%\lib\*"

:run
"%JAVA%" %COMMON% %OPTIONS% %JAVA_OPTS% org.finback.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo finback: there is no Java. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:archive_classes
set "SCRATCH=%ROOT%\classes\scratch"
mkdir "%SCRATCH%" || exit /b
"%JAVA%" %COMMON% "-XX:DumpLoadedClassList=%SCRATCH%\classes.txt" org.finback.cli.Main solve "%ROOT%\bin\warm-up.yaml" --out "%SCRATCH%\sample" --cache "%SCRATCH%\cache"
"%JAVA%" %COMMON% -Xshare:dump "-XX:SharedClassListFile=%SCRATCH%\classes.txt" "-XX:SharedArchiveFile=%SCRATCH%\classes.jsa" && move "%SCRATCH%\classes.jsa" "%ROOT%\classes"
rmdir /s /q "%SCRATCH%"
exit /b
