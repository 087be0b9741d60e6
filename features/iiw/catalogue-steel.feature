@clause-3.2
Feature: The catalogue of details, in steel
  Every variant, on and beside each of its limits. A class that is unknown is not classified.

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 240} |
      | thickness      | 30                                  |
      | weld           | {crack_site: toe}                   |
      | iiw            | {gamma_M: 1}                        |
      | loading.normal | {max: 10, min: 0, cycles: 1e6}      |

  Scenario: Unwelded parts
    Then these variations hold:
      | iiw.normal.detail | geometry                 | changes     | -> normal.fat | -> normal.thickness_exponent |
      | "111"             |                          | weld = none | 160           | 0.1                          |
      | "121"             |                          | weld = none | 140           | 0.1                          |
      | "122"             |                          | weld = none | 125           | 0.1                          |
      | "123"             |                          | weld = none | 100           | 0.1                          |
      | "124"             | {edge_notch_depth: 0.5}  | weld = none | 80            | 0.1                          |
      | "124"             | {edge_notch_depth: 0.51} | weld = none | unknown       |                              |

  Scenario: Transverse butt welds
    Then these variations hold:
      | iiw.normal.detail | geometry                      | changes         | -> normal.fat | -> normal.thickness_exponent |
      | "211"             |                               |                 | 112           | 0.1                          |
      | "212"             | {cap_height: 2.99}            |                 | 90            | 0.2                          |
      | "212"             | {cap_height: 3}               |                 | unknown       |                              |
      | "213"             | {toe_angle: 50}               |                 | 80            | 0.2                          |
      | "213"             | {toe_angle: 50.1}             |                 | 80            | 0.2                          |
      | "214"             |                               |                 | 80            | 0.2                          |
      | "215"             | {backing_edge_distance: 10}   |                 | 63            | 0.2                          |
      | "215"             | {backing_edge_distance: 10.1} |                 | 71            | 0.2                          |
      | "216"             | {root_inspected: true}        |                 | 71            | 0.2                          |
      | "216"             | {root_inspected: false}       |                 | 36            | 0.2                          |
      | "217"             |                               |                 | 36            | 0                            |
      | "221"             | {taper_slope: 0.2}            |                 | 112           | 0.1                          |
      | "221"             | {taper_slope: 0.201}          |                 | 100           | 0.1                          |
      | "221"             | {taper_slope: 0.333}          |                 | 100           | 0.1                          |
      | "221"             | {taper_slope: 0.334}          |                 | 90            | 0.1                          |
      | "221"             | {taper_slope: 0.5}            |                 | 90            | 0.1                          |
      | "221"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "222"             | {taper_slope: 0.2}            |                 | 90            | 0.2                          |
      | "222"             | {taper_slope: 0.201}          |                 | 80            | 0.2                          |
      | "222"             | {taper_slope: 0.333}          |                 | 80            | 0.2                          |
      | "222"             | {taper_slope: 0.334}          |                 | 71            | 0.2                          |
      | "222"             | {taper_slope: 0.5}            |                 | 71            | 0.2                          |
      | "222"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "223"             | {taper_slope: 0.2}            |                 | 80            | 0.2                          |
      | "223"             | {taper_slope: 0.201}          |                 | 71            | 0.2                          |
      | "223"             | {taper_slope: 0.333}          |                 | 71            | 0.2                          |
      | "223"             | {taper_slope: 0.334}          |                 | 63            | 0.2                          |
      | "223"             | {taper_slope: 0.5}            |                 | 63            | 0.2                          |
      | "223"             | {taper_slope: 0.501}          |                 | unknown       |                              |
      | "224"             |                               |                 | 71            | 0.2                          |
      | "225"             |                               |                 | 71            | 0.2                          |
      | "226"             |                               |                 | 100           | 0.1                          |
      | "231"             |                               |                 | 80            | 0.1                          |
      | "232"             | {root_inspected: true}        |                 | 71            | 0.2                          |
      | "232"             | {root_inspected: false}       |                 | 36            | 0.2                          |
      | "233"             |                               |                 | 71            | 0.2                          |
      | "234"             | {root_inspected: true}        | thickness = 8   | 56            |                              |
      | "234"             | {root_inspected: true}        | thickness = 7.9 | 50            |                              |
      | "234"             | {root_inspected: false}       |                 | 36            | 0.2                          |
      | "241"             |                               |                 | 100           | 0.1                          |
      | "242"             |                               |                 | 90            | 0.2                          |
      | "243"             |                               |                 | 80            | 0.1                          |
      | "244"             |                               |                 | 71            | 0.2                          |
      | "245"             |                               |                 | 50            | 0.2                          |

  Scenario: Longitudinal welds
    Then these variations hold:
      | iiw.normal.detail | geometry                                       | changes | -> normal.fat | -> normal.thickness_exponent | -> normal.catalogue_steel_fat |
      | "311"             | {stop_start: true}                             |         | 90            | 0.1                          | 90                            |
      | "311"             | {stop_start: false}                            |         | 125           | 0.1                          | 125                           |
      | "312"             |                                                |         | 125           | 0.1                          | 125                           |
      | "313"             | {stop_start: true}                             |         | 90            | 0.1                          | 90                            |
      | "313"             | {stop_start: false}                            |         | 112           | 0.1                          | 112                           |
      | "321"             |                                                |         | 125           | 0.1                          | 125                           |
      | "322"             |                                                |         | 100           | 0.1                          | 100                           |
      | "323"             |                                                |         | 90            | 0.1                          | 90                            |
      | "324"             | {web_shear_ratio: 0}                           |         | 80            | 0.1                          | 80                            |
      | "324"             | {web_shear_ratio: 0.001}                       |         | 71            | 0.1                          | 71                            |
      | "324"             | {web_shear_ratio: 0.1}                         |         | 71            | 0.1                          | 71                            |
      | "324"             | {web_shear_ratio: 0.2}                         |         | 64            | 0.1                          | 71                            |
      | "324"             | {web_shear_ratio: 0.201}                       |         | 63            | 0.1                          | 63                            |
      | "324"             | {web_shear_ratio: 0.3}                         |         | 56            | 0.1                          | 63                            |
      | "324"             | {web_shear_ratio: 0.301}                       |         | 55.92         | 0.1                          | 56                            |
      | "324"             | {web_shear_ratio: 0.4}                         |         | 48            | 0.1                          | 56                            |
      | "324"             | {web_shear_ratio: 0.401}                       |         | 47.92         | 0.1                          | 50                            |
      | "324"             | {web_shear_ratio: 0.5}                         |         | 40            | 0.1                          | 50                            |
      | "324"             | {web_shear_ratio: 0.501}                       |         | 39.92         | 0.1                          | 45                            |
      | "324"             | {web_shear_ratio: 0.6}                         |         | 36            | 0.1                          | 45                            |
      | "324"             | {web_shear_ratio: 0.601}                       |         | 36            | 0.1                          | 40                            |
      | "324"             | {web_shear_ratio: 0.7}                         |         | 36            | 0.1                          | 40                            |
      | "324"             | {web_shear_ratio: 0.701}                       |         | 36            | 0.1                          | 36                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0}     |         | 71            | 0.1                          | 71                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.001} |         | 63            | 0.1                          | 63                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.1}   |         | 63            | 0.1                          | 63                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.2}   |         | 56.8          | 0.1                          | 63                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.201} |         | 56            | 0.1                          | 56                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.3}   |         | 49.7          | 0.1                          | 56                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.301} |         | 49.629        | 0.1                          | 50                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.4}   |         | 42.6          | 0.1                          | 50                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.401} |         | 42.529        | 0.1                          | 45                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.5}   |         | 36            | 0.1                          | 45                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.501} |         | 36            | 0.1                          | 40                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.6}   |         | 36            | 0.1                          | 40                            |
      | "325"             | {cope_hole_ratio: 0.4, web_shear_ratio: 0.601} |         | 36            | 0.1                          | 36                            |
      | "325"             | {cope_hole_ratio: 0.401, web_shear_ratio: 0}   |         | unknown       |                              |                               |
      | "331"             |                                                |         | unknown       |                              |                               |
      | "332"             |                                                |         | unknown       |                              |                               |

  Scenario: Cruciform and T-joints
    Then these variations hold:
      | iiw.normal.detail | geometry                | changes         | -> normal.fat | -> normal.thickness_exponent |
      | "411"             |                         |                 | 80            | 0.2                          |
      | "412"             |                         |                 | 71            | 0.3                          |
      | "413"             |                         |                 | 63            | 0.3                          |
      | "414"             |                         |                 | 36            | 0                            |
      | "415"             | {root_inspected: true}  |                 | 71            | 0.3                          |
      | "415"             | {root_inspected: false} |                 | 36            | 0                            |
      | "416"             |                         |                 | 71            | 0                            |
      | "421"             |                         |                 | 36            | 0                            |
      | "422"             |                         | thickness = 8   | 50            |                              |
      | "422"             |                         | thickness = 8.1 | 56            |                              |
      | "422"             |                         | thickness = 30  | 56            | 0.3                          |
      | "423"             |                         | thickness = 8   | 40            |                              |
      | "423"             |                         | thickness = 8.1 | 45            |                              |
      | "423"             |                         | thickness = 30  | 45            | 0                            |
      | "424"             |                         | thickness = 8   | 45            |                              |
      | "424"             |                         | thickness = 8.1 | 50            |                              |
      | "424"             |                         | thickness = 30  | 50            | 0.3                          |
      | "425"             |                         | thickness = 8   | 36            |                              |
      | "425"             |                         | thickness = 8.1 | 40            |                              |
      | "425"             |                         | thickness = 30  | 40            | 0                            |
      | "431"             |                         |                 | unknown       |                              |

  Scenario: Attachments
    Then these variations hold:
      | iiw.normal.detail | geometry                                                                                                        | changes | -> normal.fat | -> normal.thickness_exponent |
      | "511"             | {attachment_thickness: 30, toe_ground: true}                                                                    |         | 100           | 0.2                          |
      | "511"             | {attachment_thickness: 30, toe_ground: false}                                                                   |         | 80            | 0.3                          |
      | "511"             | {attachment_thickness: 30.1, toe_ground: true}                                                                  |         | 71            | 0.3                          |
      | "512"             | {attachment_thickness: 30, toe_ground: true}                                                                    |         | 100           | 0.2                          |
      | "512"             | {attachment_thickness: 30, toe_ground: false}                                                                   |         | 80            | 0.3                          |
      | "512"             | {attachment_thickness: 30.1, toe_ground: true}                                                                  |         | 71            | 0.3                          |
      | "513"             | {attachment_length: 50}                                                                                         |         | 80            | 0.3                          |
      | "513"             | {attachment_length: 50.1}                                                                                       |         | 71            | 0.3                          |
      | "513"             | {attachment_length: 120}                                                                                        |         | 71            | 0.3                          |
      | "513"             | {attachment_length: 150}                                                                                        |         | 71            | 0.3                          |
      | "513"             | {attachment_length: 150.1}                                                                                      |         | 63            | 0.3                          |
      | "513"             | {attachment_length: 300}                                                                                        |         | 63            | 0.3                          |
      | "513"             | {attachment_length: 300.1}                                                                                      |         | 50            | 0.3                          |
      | "514"             |                                                                                                                 |         | 71            | 0.3                          |
      | "515"             |                                                                                                                 |         | 50            | 0                            |
      | "521"             | {attachment_length: 49.9}                                                                                       |         | 80            | 0.3                          |
      | "521"             | {attachment_length: 50}                                                                                         |         | 71            | 0.3                          |
      | "521"             | {attachment_length: 149.9}                                                                                      |         | 71            | 0.3                          |
      | "521"             | {attachment_length: 150}                                                                                        |         | 63            | 0.3                          |
      | "521"             | {attachment_length: 299.9}                                                                                      |         | 63            | 0.3                          |
      | "521"             | {attachment_length: 300}                                                                                        |         | 50            | 0.3                          |
      | "522"             | {attachment_thickness: 10, nose_height: 19.9, transition_radius: 150.1}                                         |         | 90            | 0.2                          |
      | "522"             | {attachment_thickness: 10, nose_height: 20, transition_radius: 150.1}                                           |         | unknown       |                              |
      | "522"             | {attachment_thickness: 15, nose_height: 25, transition_radius: 150.1}                                           |         | 90            | 0.2                          |
      | "522"             | {attachment_thickness: 15, nose_height: 25.1, transition_radius: 150.1}                                         |         | unknown       |                              |
      | "522"             | {attachment_thickness: 10, nose_height: 10, transition_radius: 150}                                             |         | unknown       |                              |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50.1, attachment_height: 100} |         | 71            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50, attachment_height: 100}   |         | 63            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 19.9}                                |         | 71            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 20}                                  |         | 63            | 0.3                          |
      | "523"             | {attachment_thickness: 10, nose_height: 20, end_shape: snipe, snipe_angle: 10}                                  |         | unknown       |                              |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50.1, attachment_height: 100} |         | 50            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: radius, transition_radius: 50, attachment_height: 100}   |         | 45            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 19.9}                                |         | 50            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 10, end_shape: snipe, snipe_angle: 20}                                  |         | 45            | 0.1                          |
      | "524"             | {attachment_thickness: 10, nose_height: 20, end_shape: snipe, snipe_angle: 10}                                  |         | unknown       |                              |
      | "525"             | {attachment_length: 149.9}                                                                                      |         | 50            | 0.1                          |
      | "525"             | {attachment_length: 150}                                                                                        |         | 45            | 0.1                          |
      | "525"             | {attachment_length: 299.9}                                                                                      |         | 45            | 0.1                          |
      | "525"             | {attachment_length: 300}                                                                                        |         | 40            | 0.1                          |
      | "526"             | {transition_radius: 150.1, width: 1000}                                                                         |         | 90            | 0.1                          |
      | "526"             | {transition_radius: 150, width: 1000}                                                                           |         | 50            | 0.1                          |
      | "526"             | {transition_radius: 150, width: 600}                                                                            |         | 71            | 0.1                          |
      | "526"             | {transition_radius: 100.1, width: 300}                                                                          |         | 90            | 0.1                          |
      | "526"             | {transition_radius: 100, width: 300}                                                                            |         | 71            | 0.1                          |
      | "526"             | {transition_radius: 50.1, width: 300}                                                                           |         | 71            | 0.1                          |
      | "526"             | {transition_radius: 50, width: 300}                                                                             |         | 50            | 0.1                          |
      | "531"             | {attachment_length: 99.9}                                                                                       |         | 71            | 0.3                          |
      | "531"             | {attachment_length: 100}                                                                                        |         | unknown       |                              |

  Scenario: Lap joints
    Then these variations hold:
      | iiw.normal.detail | geometry                                                         | changes                | -> normal.fat | -> normal.thickness_exponent |
      | "611"             |                                                                  |                        | 63            | 0.3                          |
      | "611"             |                                                                  | weld.crack_site = root | 45            | 0                            |
      | "612"             |                                                                  |                        | 50            | 0.3                          |
      | "612"             |                                                                  | weld.crack_site = root | 50            | 0                            |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: flat}  |                        | 63            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: bulb}  |                        | 56            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 10, member_shape: angle} |                        | 50            | 0.3                          |
      | "613"             | {attachment_thickness: 10, nose_height: 20, member_shape: flat}  |                        | unknown       |                              |
      | "614"             |                                                                  |                        | 63            | 0.3                          |
      | "614"             |                                                                  | weld.crack_site = root | 36            | 0                            |

  Scenario: Reinforcements
    Then these variations hold:
      | iiw.normal.detail | geometry                      | changes          | -> normal.fat | -> normal.thickness_exponent |
      | "711"             | {cover_plate_thickness: 24}   |                  | 56            | 0.3                          |
      | "711"             | {cover_plate_thickness: 24.1} |                  | 50            | 0.3                          |
      | "711"             | {cover_plate_thickness: 45}   |                  | 50            | 0.3                          |
      | "711"             | {cover_plate_thickness: 45.1} |                  | 45            | 0.3                          |
      | "712"             | {cover_plate_thickness: 24}   |                  | 71            | 0.2                          |
      | "712"             | {cover_plate_thickness: 24.1} |                  | 63            | 0.2                          |
      | "712"             | {cover_plate_thickness: 45}   |                  | 63            | 0.2                          |
      | "712"             | {cover_plate_thickness: 45.1} |                  | 56            | 0.2                          |
      | "721"             |                               | thickness = 24.9 | 50            |                              |
      | "721"             |                               | thickness = 25   | unknown       |                              |
      | "731"             | {toe_ground: true}            |                  | 80            | 0.2                          |
      | "731"             | {toe_ground: false}           |                  | 71            | 0.3                          |

  Scenario: Flanges and nozzles
    Then these variations hold:
      | iiw.normal.detail | geometry | changes                | -> normal.fat | -> normal.thickness_exponent |
      | "811"             |          |                        | 71            | 0.3                          |
      | "812"             |          |                        | 63            | 0.3                          |
      | "812"             |          | weld.crack_site = root | 36            | 0                            |
      | "821"             |          |                        | 71            | 0.3                          |
      | "822"             |          |                        | 63            | 0.3                          |
      | "831"             |          |                        | 80            | 0.3                          |
      | "832"             |          |                        | 71            | 0.3                          |
      | "832"             |          | weld.crack_site = root | 36            | 0                            |
      | "841"             |          |                        | 71            | 0.3                          |
      | "842"             |          |                        | 63            | 0.3                          |

  Scenario: Tubular joints
    Then these variations hold:
      | iiw.normal.detail | geometry            | changes          | -> normal.fat | -> normal.thickness_exponent |
      | "911"             |                     |                  | 63            | 0.2                          |
      | "912"             |                     |                  | 63            | 0.2                          |
      | "913"             |                     |                  | 50            | 0                            |
      | "921"             | {toe_ground: true}  |                  | 90            | 0.2                          |
      | "921"             | {toe_ground: false} |                  | 71            | 0.3                          |
      | "931"             | {diameter: 199}     | thickness = 19.9 | 63            |                              |
      | "931"             | {diameter: 200}     | thickness = 19.9 | unknown       |                              |
      | "931"             | {diameter: 199}     | thickness = 20   | unknown       |                              |
      | "932"             | {diameter: 199}     | thickness = 19.9 | 63            |                              |
      | "932"             | {diameter: 200}     | thickness = 19.9 | 45            |                              |
      | "932"             | {diameter: 199}     | thickness = 20   | 45            |                              |
      | "932"             | {diameter: 200}     |                  | 45            | 0.3                          |

  Scenario: Shear
    Given the changes loading.normal = ; loading.shear = {max: 10, min: 0, cycles: 1e6}
    Then these variations hold:
      | iiw.shear.detail | geometry | changes | -> shear.fat | -> shear.thickness_exponent |
      | "S1"             |          |         | 100          | 0                           |
      | "S2"             |          |         | 80           | 0                           |

  Scenario: Hot-spot stress
    Given "approach" is set to hot-spot
    Then these variations hold:
      | iiw.normal.detail | geometry                   | changes | -> normal.fat | -> normal.thickness_exponent |
      | "HS1"             |                            |         | 100           | 0.2                          |
      | "HS2"             |                            |         | 100           | 0.3                          |
      | "HS3"             |                            |         | 100           | 0.3                          |
      | "HS4"             |                            |         | 100           | 0.3                          |
      | "HS5"             |                            |         | 100           | 0.3                          |
      | "HS6"             |                            |         | 90            | 0.3                          |
      | "HS7"             |                            |         | 90            | 0.3                          |
      | "HS8"             | {attachment_length: 100}   |         | 100           | 0.1                          |
      | "HS8"             | {attachment_length: 100.1} |         | unknown       |                              |
      | "HS9"             | {attachment_length: 100}   |         | unknown       |                              |
      | "HS9"             | {attachment_length: 100.1} |         | 90            | 0.1                          |
