# The targets `package` (a .deb) and `package_source` (a .tar.gz).
set(CPACK_PACKAGE_NAME libgfx)
set(CPACK_PACKAGE_VENDOR "The libgfx authors")
set(CPACK_PACKAGE_CONTACT "The libgfx authors")
set(CPACK_PACKAGE_DESCRIPTION "Headers, static libraries, fonts and the gfx command.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libfreetype-dev)

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME libgfx-${PROJECT_VERSION})
set(CPACK_VERBATIM_VARIABLES ON)
# The patterns are matched against whole paths, so they are anchored at the source folder.
string(REGEX REPLACE "[][+.*?^$()|\\\\]" "\\\\\\0" root "${PROJECT_SOURCE_DIR}")
set(CPACK_SOURCE_IGNORE_FILES "^${root}/(build[^/]*|\\.git|\\.cache)(/|$)"
    "/(_CPack_Packages|node_modules|compiled)/")

include(CPack)
