@echo off
rem Starts Ballast. JAVA_HOME chooses the Java runtime, and BALLAST_JAVA_OPTS adds to its flags.
setlocal
for %%F in ("%~dp0..") do set "BALLAST_FOLDER=%%~fF"

if defined JAVA_HOME goto fromHome
set "BALLAST_JAVA=java"
where java >nul 2>nul || goto noJava
goto run

:fromHome
set "BALLAST_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%BALLAST_JAVA%" goto noJava

:run
"%BALLAST_JAVA%" "@%BALLAST_FOLDER%\bin\java-flags" %BALLAST_JAVA_OPTS% "-Dballast.home=%BALLAST_FOLDER%" -cp "%BALLAST_FOLDER%\lib\*" org.ballast.boot.Main %*
exit /b %ERRORLEVEL%

:noJava
echo error: no Java runtime was found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
