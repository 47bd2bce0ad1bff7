# gfx_add_image(TARGET NAME SOURCE file [SIZE WxH] [BPP 1|4] [PANEL name] [FRAME n] [DITHER method]
#               [FIT how] [GAMMA n] [CONTRAST n] [SHARPEN n] [AUTO_LEVELS] [LOCAL_CONTRAST n]
#               [THRESHOLD 0-255] [INVERT] [ALPHA_AS_INK])
#
# Converts an image into TARGET as `const gfx_bitmap_t NAME`, with NAME_mask if it has transparency,
# and again whenever SOURCE changes. The header NAME.h declares both. The options are those of
# `gfx image`. A relative path counts from the current source folder.
include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/GfxAsset.cmake")

function(gfx_add_image target name)
  set(keywords SIZE BPP PANEL FRAME DITHER FIT GAMMA CONTRAST SHARPEN LOCAL_CONTRAST THRESHOLD)
  set(switches AUTO_LEVELS INVERT ALPHA_AS_INK)
  cmake_parse_arguments(PARSE_ARGV 2 ASSET "${switches}" "SOURCE;${keywords}" "")
  gfx_check_asset(image "${target}" "${name}")
  gfx_asset_options(options ${keywords} ${switches})
  gfx_generate_asset(image ${target} ${name} "gfx_bitmap_t ${name}, ${name}_mask" "${options}" "")
endfunction()
