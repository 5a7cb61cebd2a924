@echo off
rem Runs CuteForce from its distribution. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=%~dp0..\cuteforce.jar"
set "OPTIONS=-Dpicocli.disable.closures=true"

rem The JVM warns about the Vector API's module on standard error, so only a network gets it.
:scan
if "%~1"=="" goto start
if "%~1"=="accurate" set "OPTIONS=-Dpicocli.disable.closures=true --add-modules=jdk.incubator.vector"
shift
goto scan

:start
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
