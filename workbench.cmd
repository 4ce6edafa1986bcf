@echo off
rem Opens the workbench on this folder, or on a folder that is dropped on this file.
setlocal
pushd "%~dp0"
set "python=py -3"
py -3 -c "" >nul 2>nul
if errorlevel 1 set "python=python"
%python% -c "" >nul 2>nul
if errorlevel 1 goto no_python
%python% run.py app %*
if errorlevel 1 goto failed
exit /b 0

:no_python
echo reportgen needs Python 3.11 or later. Install it from https://www.python.org/downloads/

:failed
rem The window would close before the message could be read.
pause
exit /b 2
