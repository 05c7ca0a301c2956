; What our installer does beyond electron-builder's own lines, which insert the two macros at the end. Those lines set
; $installMode to "all" or "CurrentUser", and make SHELL_CONTEXT mean HKLM or HKCU to match.
!include FileFunc.nsh
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

; Never name it ric-thumbnails.dll: the uninstaller of 0.2.0, which an upgrade runs, has that deleted at the next boot.
!define RIC_HANDLER_FILE "$INSTDIR\explorer-thumbnails.dll"
!define RIC_HANDLER "{6F1C2B7E-93D4-4A58-B0C6-524943561E7A}"
!define RIC_CLASS_KEY "Software\Classes\CLSID\${RIC_HANDLER}"
; The name of the file association in builder-config.ts.
!define RIC_FILE_TYPE "NXT picture"
!define RIC_OPEN_KEY "Software\Classes\${RIC_FILE_TYPE}\shell\open\command"
!define RIC_EXTENSION_KEY "Software\Classes\.ric"
!define RIC_THUMBNAIL_KEY "${RIC_EXTENSION_KEY}\ShellEx\{E357FCCD-A995-4576-B01F-234630154E96}"
; RRF_RT_ANY | RRF_NOEXPAND
!define RIC_ANY_VALUE 0x1000FFFF

; Takes our folder off the PATH, and appends ADDITION. NSIS cuts long strings short, so a PATH that it could not
; hold whole is left as it is.
!macro ricRewritePath ADDITION
  Push $0
  Push $1
  Push $2
  ${If} $installMode == "all"
    StrCpy $1 0x80000002 ; HKEY_LOCAL_MACHINE
    StrCpy $2 "SYSTEM\CurrentControlSet\Control\Session Manager\Environment"
  ${Else}
    StrCpy $1 0x80000001 ; HKEY_CURRENT_USER
    StrCpy $2 "Environment"
  ${EndIf}
  ; ReadRegStr gives "" both for a PATH that is too long and for a user who has none, so Windows is asked for its size.
  System::Call 'advapi32::RegGetValueW(p r1, w r2, w "Path", i ${RIC_ANY_VALUE}, p 0, p 0, *i 0 r0)'
  IntOp $0 $0 / 2
  StrLen $1 ";;$INSTDIR\bin;"
  IntOp $1 $1 + $0
  ${If} $1 >= ${NSIS_MAX_STRLEN}
    DetailPrint "The PATH is too long to change. The ric command is in $INSTDIR\bin."
  ${Else}
    ReadRegStr $0 SHELL_CONTEXT $2 "Path"
    ${WordReplace} ";$0;" ";$INSTDIR\bin;" ";" "+" $0
    StrCpy $0 $0 -1
    ${If} $0 == ";"
      StrCpy $0 ""
    ${EndIf}
    StrCpy $0 "$0${ADDITION}" "" 1
    ${If} $0 == ""
      DeleteRegValue SHELL_CONTEXT $2 "Path"
    ${Else}
      WriteRegExpandStr SHELL_CONTEXT $2 "Path" $0
    ${EndIf}
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ${EndIf}
  Pop $2
  Pop $1
  Pop $0
!macroend

; SHCNE_ASSOCCHANGED
!macro ricTellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

; A library that Windows has loaded can be moved, but not deleted. It waits for the next boot under another name, because
; by then its own may belong to a new installation.
!macro ricRemoveHandlerFile
  Push $0
  GetTempFileName $0
  Delete $0
  Rename "${RIC_HANDLER_FILE}" $0
  Delete /REBOOTOK $0
  SetRebootFlag false
  Pop $0
!macroend

; In the NSIS that electron-builder uses, /ifempty looks only for subkeys, and would delete another program's values.
!macro ricDeleteKeyIfEmpty ROOT KEY
  Push $0
  ClearErrors
  EnumRegValue $0 ${ROOT} "${KEY}" 0
  ${If} ${Errors}
    DeleteRegKey /ifempty ${ROOT} "${KEY}"
  ${EndIf}
  Pop $0
!macroend

; electron-builder removes our file type, but leaves .ric pointing to it. What other programs wrote there stays.
!macro ricReleaseExtension ROOT
  Push $0
  ReadRegStr $0 ${ROOT} "${RIC_EXTENSION_KEY}" ""
  ${If} $0 == "${RIC_FILE_TYPE}"
    DeleteRegValue ${ROOT} "${RIC_EXTENSION_KEY}" ""
  ${EndIf}
  Pop $0
  DeleteRegValue ${ROOT} "${RIC_EXTENSION_KEY}\OpenWithProgids" "${RIC_FILE_TYPE}"
  !insertmacro ricDeleteKeyIfEmpty ${ROOT} "${RIC_EXTENSION_KEY}\OpenWithProgids"
  !insertmacro ricDeleteKeyIfEmpty ${ROOT} "${RIC_EXTENSION_KEY}"
!macroend

; electron-builder keeps a copy of the installer for automatic updates, which we do not have. In either mode it is in
; the folder of the user who installs.
!macro ricRemoveInstallerCopy
  Push $0
  SetShellVarContext current
  StrCpy $0 "$LOCALAPPDATA\${APP_INSTALLER_STORE_FILE}"
  ${If} $installMode == "all"
    SetShellVarContext all
  ${EndIf}
  Delete $0
  ${GetParent} $0 $0
  RMDir $0
  Pop $0
!macroend

!macro customInstall
  SetRegView 64
  ; electron-builder puts no quotes round the program, whose path has spaces.
  WriteRegStr SHELL_CONTEXT "${RIC_OPEN_KEY}" "" '"$appExe" "%1"'
  ; An installation for all users has just replaced this user's own, if there was one.
  ${If} $installMode == "all"
    !insertmacro ricReleaseExtension HKCU
  ${EndIf}
  ; Whoever uninstalls may be another user, who cannot reach this copy.
  !insertmacro ricRemoveInstallerCopy
  !insertmacro ricRewritePath ";$INSTDIR\bin"
  ; A package that was built without a compiler has no handler.
  ${If} ${FileExists} "${RIC_HANDLER_FILE}"
    WriteRegStr SHELL_CONTEXT "${RIC_CLASS_KEY}" "" "RIC Viewer thumbnails"
    WriteRegStr SHELL_CONTEXT "${RIC_CLASS_KEY}\InprocServer32" "" "${RIC_HANDLER_FILE}"
    WriteRegStr SHELL_CONTEXT "${RIC_CLASS_KEY}\InprocServer32" "ThreadingModel" "Apartment"
    WriteRegStr SHELL_CONTEXT "${RIC_THUMBNAIL_KEY}" "" "${RIC_HANDLER}"
    !insertmacro ricTellExplorer
  ${EndIf}
!macroend

!macro customUnInstall
  SetRegView 64
  !insertmacro ricRewritePath ""
  Push $0
  ; Another program may have taken the thumbnails over since.
  ReadRegStr $0 SHELL_CONTEXT "${RIC_THUMBNAIL_KEY}" ""
  ${If} $0 == "${RIC_HANDLER}"
    DeleteRegKey SHELL_CONTEXT "${RIC_THUMBNAIL_KEY}"
    !insertmacro ricDeleteKeyIfEmpty SHELL_CONTEXT "${RIC_EXTENSION_KEY}\ShellEx"
  ${EndIf}
  Pop $0
  DeleteRegKey SHELL_CONTEXT "${RIC_CLASS_KEY}"
  !insertmacro ricTellExplorer
  ; In an upgrade electron-builder moves every file away itself. If that fails it puts them back, and pictures must
  ; still open.
  ${IfNot} ${isUpdated}
    !insertmacro ricRemoveHandlerFile
    !insertmacro ricReleaseExtension SHELL_CONTEXT
    !insertmacro ricRemoveInstallerCopy
  ${EndIf}
!macroend
