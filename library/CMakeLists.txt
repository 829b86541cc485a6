# The core for other programs. Only nerode.h is installed and promised, so that the rest is free to change.
add_library(nerode_library SHARED nerode.cpp)
nerode_configure(nerode_library)
target_link_libraries(nerode_library PRIVATE nerode_core)
target_compile_features(nerode_library PUBLIC cxx_std_17)
set_target_properties(nerode_library PROPERTIES
    OUTPUT_NAME nerode EXPORT_NAME Core VERSION ${PROJECT_VERSION} SOVERSION 0 WINDOWS_EXPORT_ALL_SYMBOLS ON
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}" INTERFACE_INCLUDE_DIRECTORIES "")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(nerode_library PRIVATE LINKER:--exclude-libs,ALL)
endif()

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Nerode")
write_basic_package_version_file(NerodeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS nerode_library EXPORT Nerode COMPONENT library INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT Nerode NAMESPACE Nerode:: FILE NerodeConfig.cmake DESTINATION "${package_folder}" COMPONENT library)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/NerodeConfigVersion.cmake" DESTINATION "${package_folder}" COMPONENT library)
install(FILES nerode.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/nerode" COMPONENT library)
