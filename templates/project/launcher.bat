@echo off
rem Opens the desk. On another computer, write this file again: carbonpress init . --upgrade
setlocal
rem The path below is in UTF-8.
chcp 65001 >nul
set "python={python}"
pushd "%~dp0"
rem A conda environment keeps Pango here.
for %%P in ("%python%") do set "libraries=%%~dpPLibrary\bin"
if exist "%libraries%" set "WEASYPRINT_DLL_DIRECTORIES=%libraries%"
set "PATH=%libraries%;%PATH%"
"%python%" -m carbonpress desk --lang zh %*
if errorlevel 1 pause
