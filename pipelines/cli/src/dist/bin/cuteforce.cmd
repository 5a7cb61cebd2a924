@echo off
rem Runs CuteForce from its distribution. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem The console shows bytes in its code page, and ours are UTF-8. chcp would swallow piped input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul

set START=-jar "%~dp0..\cuteforce.jar"
if exist "%~dp0..\large" set START="@%~dp0jvm.args" -cp "%~dp0..\cuteforce.jar;%~dp0..\large\*" org.cuteforce.cli.Main
"%JAVA%" %JAVA_OPTS% %START% %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
