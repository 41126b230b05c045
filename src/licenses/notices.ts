// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Each notice is the wording that its licence or its steward prescribes. Users' headers are checked against these, so
// no character may change.

const APACHE = `Copyright <<YEAR>> <<AUTHOR>>

Licensed under the Apache License, Version 2.0 (the "License");
you may not use this file except in compliance with the License.
You may obtain a copy of the License at

    http://www.apache.org/licenses/LICENSE-2.0

Unless required by applicable law or agreed to in writing, software
distributed under the License is distributed on an "AS IS" BASIS,
WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
See the License for the specific language governing permissions and
limitations under the License.`;

const gnu3 = (name: string, version: string): string => `Copyright (C) <<YEAR>> <<AUTHOR>>

This program is free software: you can redistribute it and/or modify
it under the terms of the ${name} as published by
the Free Software Foundation, ${version}

This program is distributed in the hope that it will be useful,
but WITHOUT ANY WARRANTY; without even the implied warranty of
MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the
${name} for more details.

You should have received a copy of the ${name}
along with this program.  If not, see <https://www.gnu.org/licenses/>.`;

const gpl2 = (version: string): string => `Copyright (C) <<YEAR>> <<AUTHOR>>

This program is free software; you can redistribute it and/or modify
it under the terms of the GNU General Public License as published by
the Free Software Foundation; ${version}

This program is distributed in the hope that it will be useful,
but WITHOUT ANY WARRANTY; without even the implied warranty of
MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the
GNU General Public License for more details.

You should have received a copy of the GNU General Public License along
with this program; if not, write to the Free Software Foundation, Inc.,
51 Franklin Street, Fifth Floor, Boston, MA 02110-1301, USA.`;

const lgpl2 = (kind: string, version: string): string => `Copyright (C) <<YEAR>> <<AUTHOR>>

This library is free software; you can redistribute it and/or
modify it under the terms of the GNU ${kind} General Public
License as published by the Free Software Foundation; ${version}

This library is distributed in the hope that it will be useful,
but WITHOUT ANY WARRANTY; without even the implied warranty of
MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the GNU
${kind} General Public License for more details.

You should have received a copy of the GNU ${kind} General Public
License along with this library; if not, write to the Free Software
Foundation, Inc., 51 Franklin Street, Fifth Floor, Boston, MA  02110-1301  USA`;

const orLater = (version: number): string =>
  `either version ${version} of the License, or\n(at your option) any later version.`;
const libraryOrLater = (version: string): string =>
  `either\nversion ${version} of the License, or (at your option) any later version.`;

const MPL = `Copyright <<YEAR>> <<AUTHOR>>

This Source Code Form is subject to the terms of the Mozilla Public
License, v. 2.0. If a copy of the MPL was not distributed with this
file, You can obtain one at https://mozilla.org/MPL/2.0/.`;

const cecill = (name: string): string => `Copyright <<YEAR>> <<AUTHOR>>

This software is governed by the ${name} license under French law and
abiding by the rules of distribution of free software.  You can  use,
modify and/ or redistribute the software under the terms of the ${name}
license as circulated by CEA, CNRS and INRIA at the following URL
"http://www.cecill.info".

As a counterpart to the access to the source code and  rights to copy,
modify and redistribute granted by the license, users are provided only
with a limited warranty  and the software's author,  the holder of the
economic rights,  and the successive licensors  have only  limited
liability.

In this respect, the user's attention is drawn to the risks associated
with loading,  using,  modifying and/or developing or reproducing the
software by the user in light of its specific status of free software,
that may mean  that it is complicated to manipulate,  and  that  also
therefore means  that it is reserved for developers  and  experienced
professionals having in-depth computer knowledge. Users are therefore
encouraged to load and test the software's suitability as regards their
requirements in conditions enabling the security of their systems and/or
data to be ensured and,  more generally, to use and operate it in the
same conditions as regards security.

The fact that you are presently reading this means that you have had
knowledge of the ${name} license and that you accept its terms.`;

const mulan = (article: string, version: string, page: string): string => `Copyright (c) <<YEAR>> <<AUTHOR>>
<<PROJECT>> is licensed under ${article}Mulan PSL ${version}.
You can use this software according to the terms and conditions of the Mulan PSL ${version}.
You may obtain a copy of Mulan PSL ${version} at:
         http://license.coscl.org.cn/${page}
THIS SOFTWARE IS PROVIDED ON AN "AS IS" BASIS, WITHOUT WARRANTIES OF ANY KIND,
EITHER EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO NON-INFRINGEMENT,
MERCHANTABILITY OR FIT FOR A PARTICULAR PURPOSE.
See the Mulan PSL ${version} for more details.`;

const eupl = (id: string): string => `Copyright <<YEAR>> <<AUTHOR>>

Licensed under the EUPL

SPDX-License-Identifier: ${id}`;

const GPL = "GNU General Public License";
const LGPL = "GNU Lesser General Public License";
const AGPL = "GNU Affero General Public License";

export const NOTICES: Readonly<Record<string, string>> = {
  "Apache-2.0": APACHE,
  "GPL-2.0-only": gpl2("version 2."),
  "GPL-2.0-or-later": gpl2(orLater(2)),
  "GPL-3.0-only": gnu3(GPL, "version 3."),
  "GPL-3.0-or-later": gnu3(GPL, orLater(3)),
  "LGPL-2.0-only": lgpl2("Library", "version 2."),
  "LGPL-2.0-or-later": lgpl2("Library", libraryOrLater("2")),
  "LGPL-2.1-only": lgpl2("Lesser", "version 2.1."),
  "LGPL-2.1-or-later": lgpl2("Lesser", libraryOrLater("2.1")),
  "LGPL-3.0-only": gnu3(LGPL, "version 3."),
  "LGPL-3.0-or-later": gnu3(LGPL, orLater(3)),
  "AGPL-3.0-only": gnu3(AGPL, "version 3."),
  "AGPL-3.0-or-later": gnu3(AGPL, orLater(3)),
  "MPL-2.0": MPL,
  "MPL-2.0-no-copyleft-exception": `${MPL}

This Source Code Form is "Incompatible With Secondary Licenses", as
defined by the Mozilla Public License, v. 2.0.`,
  "EPL-1.0": `Copyright (c) <<YEAR>> <<AUTHOR>>

All rights reserved. This program and the accompanying materials
are made available under the terms of the Eclipse Public License v1.0
which accompanies this distribution, and is available at
http://www.eclipse.org/legal/epl-v10.html`,
  "EPL-2.0": `Copyright (c) <<YEAR>> <<AUTHOR>>

This program and the accompanying materials are made available under the
terms of the Eclipse Public License 2.0 which is available at
https://www.eclipse.org/legal/epl-2.0/

SPDX-License-Identifier: EPL-2.0`,
  "EUPL-1.2": eupl("EUPL-1.2"),
  "EUPL-1.1": eupl("EUPL-1.1").replace("the EUPL", "the EUPL V.1.1"),
  "CECILL-2.0": cecill("CeCILL"),
  "CECILL-2.1": cecill("CeCILL"),
  "CECILL-B": cecill("CeCILL-B"),
  "CECILL-C": cecill("CeCILL-C"),
  "MulanPSL-1.0": mulan("the ", "v1", "MulanPSL"),
  "MulanPSL-2.0": mulan("", "v2", "MulanPSL2"),
  "BUSL-1.1": `Copyright (C) <<YEAR>> <<AUTHOR>>

Use of this software is governed by the Business Source License included
in the LICENSE.TXT file and at www.mariadb.com/bsl11.

Change Date: <<CHANGE_DATE>>

On the date above, in accordance with the Business Source License, use
of this software will be governed by the open source license specified
in the LICENSE.TXT file.`,
  "SSPL-1.0": `Copyright (C) <<YEAR>> <<AUTHOR>>

This program is free software: you can redistribute it and/or modify
it under the terms of the Server Side Public License, version 1,
as published by MongoDB, Inc.

This program is distributed in the hope that it will be useful,
but WITHOUT ANY WARRANTY; without even the implied warranty of
MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the
Server Side Public License for more details.

You should have received a copy of the Server Side Public License
along with this program. If not, see
<http://www.mongodb.com/licensing/server-side-public-license>.`,
};

/** Short licences that are their own notice. */
export const WHOLE_TEXT_NOTICES = [
  "MIT",
  "MIT-0",
  "0BSD",
  "BSD-1-Clause",
  "BSD-2-Clause",
  "BSD-3-Clause",
  "ISC",
  "Zlib",
];

/** What the GNU licences suggest that an interactive program print when it starts. */
export const STARTUP_NOTICE = `<<PROJECT>>  Copyright (C) <<YEAR>>  <<AUTHOR>>
This program comes with ABSOLUTELY NO WARRANTY; for details type \`show w'.
This is free software, and you are welcome to redistribute it
under certain conditions; type \`show c' for details.`;
