# build/installer/packaging.ts adds what depends on who builds, and where.
appId: cfwrap.app
productName: cfwrap
copyright: Copyright (c) 2026 The cfwrap authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: assets/icon.png
directories:
  output: release
  buildResources: build/installer
extraMetadata:
  # The package's own entry point is the library.
  main: dist/window/main.js
  # A Linux desktop finds the window's entry and icon by this.
  desktopName: cfwrap-window.desktop
files:
  - dist/window
  - dist/cli
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
npmRebuild: false
publish: null

electronFuses:
  # On Linux and macOS the command line runs this way.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

win:
  target: [nsis, portable]
  # Plain Node runs the command line, and cannot read an archive.
  asarUnpack: [dist/cli/**]
  extraResources:
    - { from: build/installer/cfwrap.cmd, to: bin/cfwrap.cmd }
    - { from: build/installer/on-path.cmd, to: bin/on-path.cmd }
nsis:
  # For one user, in a fixed folder: on-path.cmd relies on that.
  oneClick: true
  perMachine: false
  include: build/installer/windows.nsh
  artifactName: ${name}-${version}-setup-${arch}.${ext}
portable:
  artifactName: ${name}-${version}-portable-${arch}.${ext}
  # A folder for each launch, or a second launch would delete the files of the first. electron-builder's manual gives
  # `false` for this, but its code asks for `true`.
  unpackDirName: true

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.utilities
  # An ad-hoc signature. Without any, macOS calls a downloaded app for Apple processors damaged.
  identity: '-'
  # It serves notarization, and would refuse to load libraries that are signed ad hoc.
  hardenedRuntime: false
  extraResources:
    - { from: build/installer/cfwrap.sh, to: bin/cfwrap }
  # Alternate offers cfwrap under Open With, and never makes it the default.
  fileAssociations:
    - { ext: [txt, cap, log, asc, ans], name: Capture file, role: Editor, rank: Alternate }
  extendInfo:
    # None lets folders be dropped on the Dock icon, and does not offer cfwrap for opening them.
    CFBundleDocumentTypes:
      - { CFBundleTypeName: Folder, CFBundleTypeRole: Viewer, LSHandlerRank: None, LSItemContentTypes: [public.folder] }

linux:
  target: [tar.gz, AppImage, deb]
  category: Utility;TextTools
  icon: assets/icons
  synopsis: makes BBS and terminal capture files readable
  description: Removes page prompts, re-wraps paragraphs and leaves other layout alone.
  # The plain name is kept for the command line.
  executableName: cfwrap-window
  syncDesktopName: true
  mimeTypes: [text/plain, text/x-log]
  extraResources:
    - { from: build/installer/cfwrap.sh, to: bin/cfwrap }
appImage:
  # Its entry always ends in %U. By default it would also turn Chromium's sandbox off.
  executableArgs: []
deb:
  packageCategory: text
  # Paths, not the URLs that the entry is given by default.
  executableArgs: ['%F']
  # Debian 13 and Ubuntu 24.04 added t64 to some names.
  depends:
    - libc6
    - libgtk-3-0t64 | libgtk-3-0
    - libasound2t64 | libasound2
    - libgbm1
    - libnss3
    - xdg-utils
  recommends: []
  fpm:
    - build/installer/on-path.sh=/usr/bin/cfwrap
    - build/installer/copyright=/usr/share/doc/cfwrap/copyright
