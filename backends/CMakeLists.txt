file(GLOB_RECURSE sources CONFIGURE_DEPENDS chips/*.c bus/*.c)
target_sources(gfx PRIVATE ${sources})

if(GFX_HOST)
  add_subdirectory(linux)
  add_subdirectory(sim)
endif()
