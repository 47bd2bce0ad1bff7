# What `cmake --install` lays down. Nothing in it names the prefix, so the tree can be moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/gfx")

function(gfx_install_targets export)
  install(TARGETS ${ARGN} EXPORT ${export} INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  install(EXPORT ${export} NAMESPACE gfx:: DESTINATION "${package_folder}")
endfunction()

function(gfx_install_pkg_config name description needs libraries)
  set(pc_folder "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
  cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY "${pc_folder}"
             OUTPUT_VARIABLE to_headers)
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/gfx.pc.in" ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

install(DIRECTORY libgfx/include/ TYPE INCLUDE)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md README.zh-CN.md LICENSE LICENSE-FONTS.md TYPE DOC)

if(GFX_HOST)
  # Each comes before those that it needs, as a static link wants them.
  set(libraries gfx_image gfx_linux gfx_sim gfx_host gfx_table_gb2312 gfx_table_gbk
                gfx_font_6x10 gfx_font_cjk12 gfx_font_cjk16 gfx_font_sans12 gfx)
  gfx_install_targets(gfx-targets ${libraries} gfx_command)
  list(JOIN libraries " -l" flags)
  gfx_install_pkg_config(gfx "${PROJECT_DESCRIPTION}" "" "-l${flags} -lm")

  # Apart from the rest, so that only its users need FreeType.
  gfx_install_targets(gfx-fontc-targets gfx_fontc)
  gfx_install_pkg_config(gfx-fontc "The font compiler of libgfx" "gfx freetype2" -lgfx_fontc)

  install(DIRECTORY backends/linux/include/ backends/sim/include/ fonts/include/
                    host/include/ images/include/ TYPE INCLUDE)
  install(FILES "${PROJECT_BINARY_DIR}/gfx.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" OPTIONAL)
  get_property(font_packages GLOBAL PROPERTY GFX_FONT_PACKAGES)
  foreach(package IN LISTS font_packages)
    install(FILES /usr/share/doc/${package}/copyright RENAME ${package}.txt
            DESTINATION "${CMAKE_INSTALL_DOCDIR}/licenses" OPTIONAL)
  endforeach()
else()
  gfx_install_targets(gfx-targets gfx)
  gfx_install_pkg_config(gfx "${PROJECT_DESCRIPTION}" "" -lgfx)
endif()

# A program written against one release works with every later one.
write_basic_package_version_file(gfx-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/package/gfx-config.cmake "${PROJECT_BINARY_DIR}/gfx-config-version.cmake"
              cmake/GfxAsset.cmake cmake/GfxFont.cmake cmake/GfxImage.cmake
        DESTINATION "${package_folder}")
